// Mirrors the land and the plants in the water, by marching each reflected ray across the picture that has been drawn.
#include "view.glsl"
#include "materials.glsl"
#include "atmosphere.glsl"
#include "water.glsl"

uniform sampler2D picture; // with the share of each pixel that is a reflection in alpha
uniform sampler2D depths;
uniform sampler2D ranges;
uniform float oceanLevel; // z

in vec3 ray;
out vec4 colour;

const int steps = 20;

// Where a position is in the picture and in its depth buffer, each from 0 to 1.
vec3 screenPointOf(vec3 position)
{
    vec4 clip = viewProjection * vec4(position, 1.0);
    return 0.5 + 0.5 * clip.xyz / clip.w;
}

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    colour = texelFetch(picture, pixel, 0);
    if (colour.a < 0.03)
        return;
    vec3 view = normalize(ray);
    bool beyondMap = texelFetch(depths, pixel, 0).r == 1.0;
    vec3 position = view * (beyondMap ? oceanLevel / min(view.z, -1e-4) : texelFetch(ranges, pixel, 0).r);
    vec3 mirrored = reflect(view, normalize(ripplesAt(position, 3.0, 0.0).normal + vec3(0.0, 0.0, 0.6)));

    // The ray is a straight line in the picture too, and its depth changes evenly along that.
    vec3 from = screenPointOf(position);
    vec3 to = screenPointOf(position + mirrored * 2.0 * mapSide);
    to = mix(from, to, min((1.0 - from.y) / max(to.y - from.y, 1e-4), 1.0));
    float clear = 0.0;
    float blocked = -1.0;
    float offset = ditherAt(gl_FragCoord.xy);
    for (int step = 0; step < steps && blocked < 0.0; ++step) {
        // The steps crowd at both ends: what is near the water lies at the start, and all that is far at the end.
        float share = smoothstep(0.0, 1.0, (float(step) + offset + 0.5) / (float(steps) - 0.5));
        vec3 point = mix(from, to, share);
        float depth = textureLod(depths, point.xy, 0.0).r;
        // Something far nearer than the water only hides the ray, and is not hit by it. A ray that ends hidden takes
        // the colour of what hides it, which is a better guess than the sky.
        if (depth < point.z && (1.0 - depth < 1.3 * (1.0 - from.z) || step == steps - 1))
            blocked = share;
        else
            clear = share;
    }
    if (blocked < 0.0 || mirrored.z <= 0.0 || dot(mirrored, view) < 0.3)
        return;
    for (int step = 0; step < 3; ++step) {
        float share = 0.5 * (clear + blocked);
        vec3 point = mix(from, to, share);
        if (textureLod(depths, point.xy, 0.0).r < point.z)
            blocked = share;
        else
            clear = share;
    }
    // The colours are those of the display, in which a small share of a bright sky is a large share of the pixel.
    vec4 hit = textureLod(picture, mix(from, to, blocked).xy, 0.0);
    vec3 sky = toDisplay(colour.a * clearSky(mirrored));
    vec3 own = colour.rgb * colour.rgb;
    vec3 unmirrored = max(own - sky * sky, own * clamp(1.0 - dot(sky, sky) / dot(own, vec3(0.95)), 0.2 * (1.0 - colour.a), 1.0));
    colour.rgb = mix(sqrt(unmirrored + colour.a * hit.rgb * hit.rgb), colour.rgb, step(0.02, hit.a));
}
