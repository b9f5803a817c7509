// Lighting, haze, the sky and tone mapping. Colours are linear until toDisplay.

uniform vec3 towardsSun;
uniform float haziness;    // 0 to 1
uniform float mapSide;     // metres along the map's longer side, which sets the scale of the haze
uniform float clearAir;    // metres from the eye to where the haze begins
uniform float floorLevel;  // z of the mist that the terrain's block stands in
uniform float summit;      // z of the high ground
uniform float horizonDip;  // the sine of the angle by which the horizon lies below the eye

// 1 at sunset and 0 in full day.
float dusk()
{
    float low = 1.0 - smoothstep(0.0, 0.75, towardsSun.z);
    return low * low * low;
}

vec3 sunlight()
{
    float exposure = 2.25 / (0.42 + towardsSun.z); // as a photographer opens up when the sun sinks
    return mix(vec3(1.0, 0.93, 0.80), vec3(1.25, 0.66, 0.30), dusk()) * exposure;
}

vec3 skylight()
{
    return mix(vec3(0.80, 0.98, 1.34), vec3(0.66, 0.74, 1.06), dusk());
}

// The colour of distant haze in a view direction: blue away from the sun, and warm towards it.
vec3 hazeColour(vec3 direction)
{
    float facing = 0.5 + 0.5 * dot(direction, towardsSun);
    vec3 away = mix(vec3(0.52, 0.74, 1.10), vec3(0.56, 0.54, 0.72), dusk());
    vec3 near = mix(vec3(1.40, 1.36, 1.25), vec3(2.40, 1.25, 0.55), dusk());
    return mix(away, near, facing * facing * facing * facing);
}

// Aerial perspective between the eye and a position: the haze's colour, with its opacity in alpha. Haze is densest in
// the lowlands, and thickens with range, so that the foreground is crisp.
vec4 hazeBefore(vec3 position)
{
    float range = length(position);
    float altitude = clamp((position.z - floorLevel) / (summit - floorLevel), 0.0, 1.5);
    float density = haziness * (0.55 + 0.6 * exp(-2.2 * altitude));
    float path = max(range - clearAir, 0.0) / mapSide;
    float depth = path * (0.2 + 0.3 * path / (1.0 + 2.0 * path * path));
    return vec4(hazeColour(position / range) * vec3(0.86, 0.92, 1.0), 1.0 - exp(-density * depth));
}

// An angle from the horizon, eased so that sky and floor meet without a crease.
float fromHorizon(float angle)
{
    return angle * angle / (angle + 0.04);
}

vec3 clearSky(vec3 direction)
{
    vec3 zenith = mix(vec3(0.07, 0.24, 0.72), vec3(0.08, 0.16, 0.40), dusk());
    float thinning = 1.0 - exp(-fromHorizon(max(direction.z + horizonDip, 0.0)) * mix(9.0, 4.0, haziness));
    return mix(hazeColour(direction), zenith, thinning);
}

// The sky with a layer of cloud, which is noise on a curved ceiling. A cloud is lit where it thins towards the sun.
vec3 cloudySky(vec3 direction, float blur)
{
    float rise = max(direction.z + horizonDip, 0.0);
    vec2 ceiling = direction.xy / (rise + 0.14);
    float footprint = blur / (rise + 0.14) / (rise + 0.3);
    float density = noiseAt(ceiling + 3.0, 7.0, footprint).x;
#ifdef FINE
    density += 0.6 * noiseAt(ceiling, 29.0, footprint).y + 0.12 * noiseAt(ceiling, 1.1, footprint).z;
    float sunward = noiseAt(ceiling + 3.0 + 0.1 * towardsSun.xy, 7.0, 0.06).x - noiseAt(ceiling + 3.0, 7.0, 0.06).x;
#else
    density += 0.6 * noiseAt(ceiling, 29.0, footprint).y;
    float sunward = 0.0;
#endif
    float cover = smoothstep(0.45, 1.7, density) * smoothstep(0.0, 0.12, rise);
    float lit = clamp(0.95 - 0.6 * sunward - 0.3 * smoothstep(1.1, 2.6, density), 0.25, 1.3);
    vec3 cloud = 0.24 * lit * sunlight() + 0.45 * hazeColour(direction);
    return mix(clearSky(direction), cloud, 0.92 * cover);
}

// Tone mapping: a filmic curve with a toe and a soft shoulder, then a square root for the display's gamma. The curve
// would make colours more vivid than they are, so they are first greyed a little.
vec3 toDisplay(vec3 colour)
{
    colour = mix(colour, vec3(dot(colour, vec3(0.3, 0.55, 0.15))), 0.1);
    vec3 exposed = colour * (0.86 + 1.4 * colour);
    return sqrt(exposed / (exposed + 0.85));
}
