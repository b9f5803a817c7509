// The sky, and the misty floor that the terrain's block stands on.

uniform vec2 halfMap;
uniform sampler2D grain;

in vec3 ray;
out vec4 colour;

const float floorRadius = 1.25;

float distanceToBlock(vec2 point)
{
    return length(max(abs(point) - halfMap, 0.0));
}

// An angle from the horizon, eased so that sky and floor meet without a crease.
float fromHorizon(float angle)
{
    return angle * angle / (angle + 0.04);
}

// Thin, high cloud: two octaves of the noise texture, on a plane overhead that fades out towards the horizon.
float cloudCover(vec3 direction, float aboveHorizon)
{
    vec2 ceiling = direction.xy / (aboveHorizon + 0.10) * vec2(0.016, 0.028) + 0.5;
    float density = textureLod(grain, ceiling, 2.0).r + 0.4 * textureLod(grain, 4.0 * ceiling, 1.0).g;
    return 0.6 * smoothstep(0.68, 1.05, density) * smoothstep(0.01, 0.10, aboveHorizon);
}

vec3 sky(vec3 direction, float aboveHorizon)
{
    vec3 zenith = mix(vec3(0.10, 0.27, 0.72), vec3(0.08, 0.16, 0.40), dusk());
    float offSun = 1.0 - dot(direction, towardsSun);
    float glow = 0.0004 / (offSun + 0.0006) + 4.0 * (1.0 - smoothstep(0.00010, 0.00016, offSun));
    float thinning = 1.0 - exp(-fromHorizon(aboveHorizon) * mix(15.0, 7.0, haziness));
    vec3 air = mix(hazeColour(direction), zenith, thinning);
    air = mix(air, 0.22 * sunlight() + 0.4 * hazeColour(direction), cloudCover(direction, aboveHorizon));
    return air + sunlight() * glow * smoothstep(0.0, 0.02, aboveHorizon);
}

vec3 floorBelow(vec3 direction, float belowHorizon)
{
    vec2 point = eye.xy + direction.xy * (floorLevel - eye.z) / direction.z;
    vec2 shadowReach = towardsSun.xy * min(-floorLevel / max(towardsSun.z, 0.05), 0.12);
    float shadow = exp(-28.0 * distanceToBlock(point + shadowReach));
    float contact = exp(-22.0 * distanceToBlock(point));
    vec3 ground = vec3(0.050, 0.072, 0.110) * (1.0 - 0.4 * shadow) * (1.0 - 0.55 * contact);
    return mix(ground, hazeColour(direction), exp(-fromHorizon(belowHorizon) * mix(15.0, 7.0, haziness)));
}

void main()
{
    vec3 direction = normalize(ray);
    // The floor has a finite radius, so its horizon dips as the eye rises, and a view from above still has a sky.
    float dip = normalize(vec2(floorRadius + length(eye.xy), max(eye.z - floorLevel, 0.0))).y;
    float aboveHorizon = direction.z + dip;
    colour = toDisplay(aboveHorizon >= 0.0 ? sky(direction, aboveHorizon) : floorBelow(direction, -aboveHorizon));
    // Dither by one display level with interleaved gradient noise, to hide banding in these slow gradients.
    colour.rgb += (fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.06711, 0.00584)))) - 0.5) / 255.0;
}
