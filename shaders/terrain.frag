// Colours the ground by height, slope and convexity, or with a draped texture, and lights it by sun and sky.

uniform sampler2D surface; // SurfaceTexel
uniform sampler2D water;   // 0 on land, 0.39 on the shore line, 0.78 just off it and 1 far out
uniform sampler2D rivers;  // RiverPixel: the share of water, and of white water
uniform sampler2D shadows; // sun visibility: 0 in shadow and 1 in full sun
uniform sampler2D grain;   // four channels of smooth noise
uniform sampler2D drape;   // the colour stage's texture, in sRGB
uniform bool draped;
uniform vec2 grainRepeats; // how many times `grain` tiles across the map
uniform float steepSlope;  // in `surface`, the slope that a tenth of the ground exceeds
uniform float slopeGain;   // converts a slope in `surface` to the exaggeration on show

uniform float trueSlope;   // converts a slope in `surface` to the true, unexaggerated slope
uniform int shading;
const int scenery = 0, grey = 1, byHeight = 2, bySlope = 3, ink = 4;

uniform struct {
    vec3 lowland, slopes, upland, gully, rock, strata;
    float rockiness; // the fraction of steepSlope above which rock shows
    float snowLine;  // on the colour scale, from 0 to 1
} palette;

in vec2 mapPoint;
in vec3 position;
in vec4 haze;
out vec4 colour;

vec3 albedo(float altitude, vec2 slope, float convexity, vec4 noise)
{
    float steepness = length(slope) / steepSlope;
    float zone = altitude + 0.10 * convexity + 0.10 * noise.z;

    float woodedness = 0.55 * steepness + 1.1 * zone + 0.12 * noise.w;
    vec3 cover = mix(palette.lowland, palette.slopes, smoothstep(0.15, 0.55, woodedness));
    cover = mix(cover, palette.upland, smoothstep(0.50, 0.80, zone));
    cover = mix(cover, palette.gully, 0.75 * smoothstep(-0.05, 0.7, -convexity - 0.3 * noise.w));

    float beds = abs(fract(altitude * 7.0) - 0.5) + abs(fract(altitude * 18.3) - 0.5);
    vec3 rock = mix(palette.rock, palette.strata, smoothstep(0.25, 0.75, beds + 0.2 * noise.z));
    float exposure = steepness + 0.25 * convexity + 0.45 * (altitude - 0.5) + 0.25 * noise.w;
    cover = mix(cover, rock, smoothstep(palette.rockiness - 0.08, palette.rockiness + 0.14, exposure));

    // Snow lasts in gullies and on slopes that face north, and slides off cliffs.
    float snow = altitude - 0.16 * convexity + 0.09 * slope.y / steepSlope + 0.04 * noise.z -
                 0.25 * smoothstep(0.8, 1.5, steepness);
    cover *= 1.0 + 0.22 * noise.w;
    return mix(cover, vec3(0.82, 0.85, 0.90), smoothstep(palette.snowLine - 0.025, palette.snowLine + 0.025, snow));
}

// The draped texture as a linear albedo. It is darkened, since a photograph is exposed for a screen and is far brighter
// than the ground's true albedo.
vec3 drapedAlbedo(vec4 noise)
{
    vec3 shown = texture(drape, mapPoint, -0.4).rgb;
    return 0.4 * shown * shown * (1.0 + 0.1 * noise.w);
}

// Water: a body colour that darkens offshore, a Fresnel reflection of the sky, and the sun's glitter on the ripples.
vec3 waterColour(float offshore, vec2 ripple, float sunVisibility)
{
    vec3 view = normalize(position - eye);
    vec3 normal = normalize(vec3(0.06 * ripple, 1.0));
    vec3 mirrored = reflect(view, normal);
    float fresnel = 0.03 + 0.7 * pow(1.0 - abs(dot(view, normal)), 5.0);
    vec3 body = mix(vec3(0.030, 0.105, 0.115), vec3(0.008, 0.040, 0.085), smoothstep(0.76, 1.0, offshore));
    vec3 lit = body * (sunlight() * towardsSun.z * (0.4 + 0.6 * sunVisibility) + skylight());
    float glitter = 0.25 * pow(max(dot(mirrored, towardsSun), 0.0), 120.0) * sunVisibility;
    return mix(lit, hazeColour(mirrored), fresnel) + sunlight() * glitter;
}

// How much of a pixel is river, from its share of water in `rivers`. Close up, the edge is made sharp. From afar the share
// is raised, since a river catches the eye even when it is far narrower than a pixel.
float riverCover(float share)
{
    vec2 texels = fwidth(mapPoint) * vec2(textureSize(rivers, 0));
    float magnified = 1.0 - smoothstep(0.2, 0.9, max(texels.x, texels.y));
    return mix(min(1.9 * share, 1.0), smoothstep(0.3, 0.5, share), magnified);
}

// The grey, height, slope and ink modes. They have no noise, shadows or haze, so that only the terrain's shape shows.
vec3 analyticalShading(vec2 slope, float convexity)
{
    vec3 normal = normalize(vec3(slope * slopeGain, 1.0));
    float wrapped = 0.5 + 0.5 * dot(normal, towardsSun); // half-Lambert, so that slopes facing away keep their form
    if (shading == grey)
        return vec3(0.08 + 0.88 * wrapped);
    if (shading != ink)
        return (shading == byHeight ? heightColour(position.z / summit) : slopeColour(length(slope) * trueSlope)) *
               (0.4 + 0.7 * wrapped);
    // Hatch near silhouettes, on slopes that face away from the sun and on creases. Strokes run down the slope.
    float facing = dot(normal, normalize(eye - position));
    float steepness = min(length(slope) / steepSlope, 1.0);
    float density = steepness * (0.7 * (1.0 - smoothstep(0.0, 0.25, facing)) + 0.7 * (1.0 - smoothstep(0.3, 0.6, wrapped))) +
                    0.25 * smoothstep(0.5, 1.0, abs(convexity));
    vec4 here = viewProjection * vec4(position, 1.0);
    vec4 below = viewProjection * vec4(position + 1e-3 * vec3(normal.xy * normal.z, normal.z * normal.z - 1.0), 1.0);
    vec2 perPixel = abs(vec2(dFdx(here.x / here.w), dFdy(here.y / here.w)));
    vec2 along = normalize((below.xy / below.w - here.xy / here.w) / perPixel + 1e-6);
    // From afar the strokes are larger than the hills, so the paper is lightly shaded to show their shapes.
    vec3 paper = vec3(0.97, 0.95, 0.90) * (0.62 + 0.38 * smoothstep(0.3, 0.75, wrapped));
    return mix(paper, vec3(0.10, 0.09, 0.12), 0.8 * inkCover(gl_FragCoord.xy, along, density));
}

void main()
{
    vec4 texel = texture(surface, mapPoint, -0.4);
    vec4 noise = 2.0 * texture(grain, mapPoint * grainRepeats) - 1.0;
    vec2 tilt = 2.0 * texel.xy - 1.0;
    vec2 slope = tilt * inversesqrt(max(1.0 - dot(tilt, tilt), 0.01)); // points downhill
    if (shading != scenery) {
        float wet = smoothstep(0.3, 0.5, texture(water, mapPoint).r);
        colour = vec4(mix(analyticalShading(slope, 2.0 * texel.w - 1.0), vec3(0.55, 0.66, 0.76), wet), 1.0);
        return;
    }
    vec3 normal = normalize(vec3(slope * slopeGain + 0.35 * length(tilt) * noise.xy, 1.0));

    float openness = texel.z * texel.z;
    float sunVisibility = texture(shadows, mapPoint).r;
    float direct = max(dot(normal, towardsSun), 0.0) * sunVisibility;
    // A cheap bounce light: slopes turned away from the sun face sunlit ones, and catch some of their light.
    float bounce = max(-dot(normal.xy, towardsSun.xy), 0.0) * 0.03;
    vec3 light = sunlight() * (direct + bounce) + skylight() * openness * (0.5 + 0.5 * normal.z);

    vec3 ground = light * (draped ? drapedAlbedo(noise) : albedo(position.z / summit, slope, 2.0 * texel.w - 1.0, noise));
    float offshore = texture(water, mapPoint).r;
    float blur = max(fwidth(offshore), 0.01);
    vec2 river = texture(rivers, mapPoint, -0.4).rg;
    float cover = riverCover(river.x);
    if (cover > 0.0) {
        float foam = smoothstep(0.1, 1.0, river.y / river.x * (1.0 + 0.6 * noise.x));
        vec3 surfaceColour = mix(1.3 * waterColour(0.0, noise.xy, sunVisibility), light * vec3(0.42, 0.47, 0.50), 0.7 * foam);
        ground = mix(ground, surfaceColour, cover);
    }
    if (offshore > 0.0)
        ground = mix(ground, waterColour(offshore, noise.xy, sunVisibility), smoothstep(-blur, blur, offshore - 0.39));
    colour = toDisplay(mix(ground, haze.rgb, haze.a));
}
