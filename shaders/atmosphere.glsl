// Lighting, haze and tone mapping, shared by every shader. Colours are linear until toDisplay.
// The scene has x east, y north and z up. The map is centred on the origin, and its longer side is 1.

uniform mat4 viewProjection;
uniform vec3 eye;
uniform vec3 towardsSun;
uniform float haziness;   // 0 to 1
uniform float floorLevel; // z of the mist that the terrain's block stands in
uniform float summit;     // z of the high ground

// 1 at sunset and 0 in full day.
float dusk()
{
    float low = 1.0 - smoothstep(0.0, 0.75, towardsSun.z);
    return low * low * low;
}

vec3 sunlight()
{
    float exposure = 2.6 / (0.3 + towardsSun.z); // as a photographer opens up when the sun sinks
    return mix(vec3(1.0, 0.93, 0.80), vec3(1.25, 0.62, 0.26), dusk()) * exposure;
}

vec3 skylight()
{
    return mix(vec3(0.46, 0.66, 1.05), vec3(0.36, 0.44, 0.78), dusk());
}

// The colour of distant haze in a view direction: blue away from the sun, and warm towards it.
vec3 hazeColour(vec3 direction)
{
    float facing = 0.5 + 0.5 * dot(direction, towardsSun);
    vec3 away = mix(vec3(0.50, 0.74, 1.12), vec3(0.52, 0.50, 0.70), dusk());
    vec3 near = mix(vec3(1.50, 1.42, 1.25), vec3(2.60, 1.25, 0.50), dusk());
    return mix(away, near, facing * facing * facing * facing);
}

// Aerial perspective between the eye and a point: the haze's colour, with its opacity in alpha. Haze is densest in the
// lowlands.
vec4 hazeBefore(vec3 point)
{
    float range = distance(point, eye);
    float altitude = clamp((point.z - floorLevel) / (summit - floorLevel), 0.0, 1.5);
    float density = haziness * (0.45 + 0.9 * exp(-2.2 * altitude));
    // The air begins at the map's near edge and thickens with range, so the foreground is crisp from any distance.
    float path = range - max(length(eye) - 0.6, 0.0);
    float depth = path * (0.15 + 0.55 * path);
    return vec4(hazeColour((point - eye) / range), 1.0 - exp(-1.0 * density * depth));
}

// Tone mapping: a filmic curve with a toe and a soft shoulder, then a square root for the display's gamma.
vec4 toDisplay(vec3 colour)
{
    vec3 exposed = colour * (0.55 + 2.0 * colour);
    return vec4(sqrt(exposed / (exposed + 0.8)), 1.0);
}
