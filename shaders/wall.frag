// The cut sides of the terrain's block, as a geological section: a skin of soil over strata that follow the surface
// near the top and level out below.
#include "view.glsl"
#include "atmosphere.glsl"

in vec3 position;
in float depth;
flat in vec2 outward;
out vec4 colour;

void main()
{
    // These are in lengths of the map.
    float height = (position.z - floorLevel) / mapSide;
    float below = depth / mapSide;
    float bed = 420.0 * (height - 0.3 * (height + below)) + 0.8 * sin(11.0 * dot(placeOf(position), vec2(1.0)));
    float banding = (sin(bed) + 0.6 * sin(2.3 * bed + 1.0)) * (1.0 - smoothstep(0.5, 1.5, fwidth(bed)));
    vec3 stone = vec3(0.130, 0.095, 0.065) * (1.0 + 0.09 * banding);
    stone = mix(vec3(0.050, 0.036, 0.025), stone, smoothstep(0.0, 0.004, below));

    float openness = mix(0.35, 0.6, smoothstep(0.0, 0.02, height));
    vec3 light = sunlight() * (0.06 + 0.45 * max(dot(outward, towardsSun.xy), 0.0)) + skylight() * openness;
    vec4 haze = hazeBefore(position);
    colour = vec4(toDisplay(mix(stone * light, haze.rgb, haze.a)), 0.0);
}
