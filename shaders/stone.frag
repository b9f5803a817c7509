// A boulder or a small stone, with the texture of the rock.
#include "view.glsl"
#include "atmosphere.glsl"
#include "shadows.glsl"
#include "materials.glsl"

flat in vec4 albedoAndSun;
flat in vec4 haze;
flat in float skyInView;
in vec3 position;
in vec3 normal;
in vec4 surface;
out vec4 colour;

void main()
{
    vec3 facing = normalize(normal);
    vec4 relief = triplanarAt(rockLayer, position + eyeInWorld, facing, 2.6, length(position) * pixelAngle);
    vec3 tilted = bumped(facing, 0.55 * relief.xyz);
    float sun = albedoAndSun.a * sunPastPlants(position + 0.25 * (facing + towardsSun), 1.0, jitterAt(gl_FragCoord.xy));
    vec3 light = sunlight() * (sun * max(dot(tilted, towardsSun), 0.0) + 0.04) + skylight() * skyInView * (0.55 + 0.4 * tilted.z);
    colour = vec4(toDisplay(mix(albedoAndSun.rgb * relief.w * surface.w * light, haze.rgb, haze.a)), 0.0);
}
