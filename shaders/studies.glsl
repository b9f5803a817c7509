// Colour ramps and ink hatching for the analytical shading modes of studies.frag. Colours are display values, not
// linear.

// Brown, green, red, orange, yellow and white, for an altitude from 0 to 1.
vec3 heightColour(float altitude)
{
    vec3 colour = mix(vec3(0.45, 0.32, 0.20), vec3(0.30, 0.62, 0.28), smoothstep(0.0, 0.2, altitude));
    colour = mix(colour, vec3(0.78, 0.24, 0.18), smoothstep(0.2, 0.4, altitude));
    colour = mix(colour, vec3(0.95, 0.56, 0.16), smoothstep(0.4, 0.6, altitude));
    colour = mix(colour, vec3(0.98, 0.90, 0.28), smoothstep(0.6, 0.8, altitude));
    return mix(colour, vec3(1.0), smoothstep(0.8, 1.0, altitude));
}

// Grey when level, green at 10 degrees, red at 30 and yellow from 50.
vec3 slopeColour(float riseOverRun)
{
    vec3 colour = mix(vec3(0.66), vec3(0.28, 0.66, 0.30), smoothstep(0.02, 0.18, riseOverRun));
    colour = mix(colour, vec3(0.84, 0.22, 0.16), smoothstep(0.18, 0.58, riseOverRun));
    return mix(colour, vec3(1.0, 0.95, 0.20), smoothstep(0.58, 1.19, riseOverRun));
}

// Three pseudo-random numbers from 0 to 1 for a grid cell.
vec3 hashCell(vec2 cell)
{
    uint bits = uint(int(cell.x)) * 374761393u + uint(int(cell.y)) * 668265263u;
    bits = (bits ^ (bits >> 13u)) * 1274126177u;
    bits ^= bits >> 16u;
    return vec3(uvec3(bits, bits >> 10u, bits >> 20u) & 1023u) / 1024.0;
}

// How much of a pixel is covered by short hatching strokes on a jittered grid. `along` is their direction on the
// screen, and `density` is the fraction of them that is drawn.
float inkCover(vec2 pixel, vec2 along, float density)
{
    const float spacing = 4.0;
    float cover = 0.0;
    for (int tap = 0; tap < 9; ++tap) {
        vec2 cell = floor(pixel / spacing) + vec2(tap % 3 - 1, tap / 3 - 1);
        vec3 chance = hashCell(cell);
        vec2 offset = pixel - (cell + chance.xy) * spacing;
        float away = length(offset - along * clamp(dot(offset, along), -3.5, 3.5));
        cover = max(cover, (1.0 - smoothstep(0.25, 1.0, away)) * smoothstep(0.0, 0.08, density - chance.z));
    }
    return cover;
}
