// The light on plants, for their meshes and their impostors alike.

flat in vec4 albedoAndSun;
flat in vec4 haze;
flat in float skyInView;

const vec3 woodAlbedo = vec3(0.125, 0.100, 0.075);

// `tones` are those of the leaves and of the wood.
vec3 albedoOf(vec2 tones)
{
    return tones.x * albedoAndSun.rgb + tones.y * woodAlbedo;
}

// Light wraps around a crown, and shines through its leaves from behind.
vec4 shadeFoliage(vec3 albedo, vec3 normal, float openness, vec3 position, float sun)
{
    float wrapped = clamp(0.35 + 0.65 * dot(normal, towardsSun), 0.0, 1.0);
    float behind = max(dot(normalize(position), towardsSun), 0.0);
    sun *= albedoAndSun.a;
    vec3 light = sunlight() * (sun * wrapped * (0.2 + 0.58 * openness) + 0.07 * openness) +
                 skylight() * skyInView * openness * (0.7 + 0.3 * normal.z);
    vec3 glow = sunlight() * vec3(1.1, 1.15, 0.45) * sun * openness * (0.06 + 0.4 * behind * behind * behind);
    vec3 lit = albedo * (light + glow * smoothstep(0.8, 1.1, albedo.g / albedo.r));
    return vec4(toDisplay(mix(lit, haze.rgb, haze.a)), 0.0);
}
