// The cut sides of the terrain's block, as a geological section: a skin of soil over strata that follow the surface
// near the top and level out below.

in vec3 position;
in float depth;
flat in vec2 outward;
out vec4 colour;

void main()
{
    float bed = 420.0 * (position.z - 0.3 * (position.z + depth)) + 0.8 * sin(11.0 * (position.x + position.y));
    float banding = (sin(bed) + 0.6 * sin(2.3 * bed + 1.0)) * (1.0 - smoothstep(0.5, 1.5, fwidth(bed)));
    vec3 stone = vec3(0.150, 0.110, 0.075) * (1.0 + 0.09 * banding);
    stone = mix(vec3(0.055, 0.040, 0.028), stone, smoothstep(0.0, 0.004, depth));

    float openness = mix(0.45, 0.8, smoothstep(0.0, 0.02, position.z - floorLevel));
    vec3 light = sunlight() * (0.06 + 0.45 * max(dot(outward, towardsSun.xy), 0.0)) + skylight() * openness;
    vec4 haze = hazeBefore(position);
    colour = toDisplay(mix(stone * light, haze.rgb, haze.a));
}
