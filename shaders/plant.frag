// A plant's mesh: lit, or into the shadow map with DEPTH_ONLY, or into its impostor with BAKE.
#include "view.glsl"
#include "atmosphere.glsl"
#include "shadows.glsl"
#ifndef DEPTH_ONLY
#include "foliage.glsl"
#endif

uniform sampler2DArray plantTextures; // PlantTexel
uniform mat3 toImpostor;              // from the world's axes to the impostor's

in vec3 position;
in vec3 normal;
in vec4 surface;
layout(location = 0) out vec4 colour;
#ifdef BAKE
layout(location = 1) out vec4 bakedNormal;
#endif

const float firstWoodLayer = 4.0;

void main()
{
#ifdef SOLID // grass, or a stone in the shadow map
    vec2 texel = vec2(0.3 + 0.3 * surface.x, 1.0);
#else
    // Smaller mipmaps blur thin leaves into faint ones, so the threshold is low enough to keep a crown full.
    vec2 texel = texture(plantTextures, surface.xyz, -0.3).rg;
#if !defined(BAKE) && !defined(DEPTH_ONLY)
    // A card of leaves that is seen edge on would be a streak, so it fades out.
    float facing = abs(dot(normalize(cross(dFdx(position), dFdy(position))), normalize(position)));
    texel.g *= surface.z < 1.5 ? smoothstep(0.08, 0.42, facing) : 1.0;
#endif
    if (texel.g < 0.36)
        discard;
#endif
    vec2 tones = surface.z > firstWoodLayer - 0.5 ? vec2(0.0, texel.r) : vec2(texel.r, 0.0);
#if defined(BAKE)
    colour = vec4(tones, surface.w / 1.1, 1.0);
    bakedNormal = vec4(0.5 + 0.5 * toImpostor * normalize(normal), 1.0);
#elif !defined(DEPTH_ONLY)
    float sun = sunPastPlants(position + 0.35 * towardsSun, 0.8, jitterAt(gl_FragCoord.xy));
    vec3 albedo = albedoOf(2.0 * tones);
#ifdef SOLID
    vec3 petal = fract(albedoAndSun.r * 90.0) < 0.5 ? vec3(0.6, 0.58, 0.5) : vec3(0.62, 0.45, 0.04);
    albedo = mix(albedo, petal, surface.y);
#endif
    colour = shadeFoliage(albedo, normalize(normal), surface.w, position, sun);
#endif
}
