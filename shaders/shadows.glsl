// How much of the sun a position sees, from 0 to 1, past the terrain and past the plants.

uniform sampler2D terrainShadows;
uniform sampler2DArrayShadow plantShadows; // three cascades around one centre
uniform mat4 toLight;       // to metres across the sun's rays, and a depth from 0 to 1 along them
uniform vec3 cascadeRadii;  // metres; 0 if no shadows of plants have been cast

float sunPastTerrain(vec2 place)
{
    return textureLod(terrainShadows, place, 0.0).r;
}

// Beyond the widest cascade it is `unknown`. `jitter` is from -1 to 1, and softens the edges.
float sunPastPlants(vec3 position, float unknown, vec2 jitter)
{
    vec3 point = (toLight * vec4(position, 1.0)).xyz;
    float reach = max(abs(point.x), abs(point.y)) * (1.1 + 0.08 * jitter.x);
    float cascade = step(cascadeRadii.x, reach) + step(cascadeRadii.y, reach);
    float radius = cascade == 0.0 ? cascadeRadii.x : cascade == 1.0 ? cascadeRadii.y : cascadeRadii.z;
    vec2 texel = 0.5 + 0.5 * point.xy / max(radius, 1.0) + 0.0005 * jitter;
    float sun = texture(plantShadows, vec4(texel, cascade, point.z));
    return mix(sun, unknown, smoothstep(0.85, 1.0, reach / max(cascadeRadii.z, 1e-6)));
}

vec2 jitterAt(vec2 pixel)
{
    return 2.0 * vec2(ditherAt(pixel), ditherAt(pixel.yx + 17.0)) - 1.0;
}
