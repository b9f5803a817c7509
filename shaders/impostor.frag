// A distant plant, lit from the tones and the normals that were baked from its mesh.
#include "view.glsl"
#include "atmosphere.glsl"
#include "shadows.glsl"
#ifndef DEPTH_ONLY
#include "foliage.glsl"
#endif

uniform sampler2DArray impostorTones, impostorNormals; // premultiplied by their opacity

in vec3 texel;
in vec3 position;
flat in vec3 right;
flat in vec3 back;
flat in float crownRadius;
out vec4 colour;

void main()
{
    vec4 baked = texture(impostorTones, texel, -0.3);
    if (baked.a < 0.38)
        discard;
#ifndef DEPTH_ONLY
    vec3 own = 2.0 * texture(impostorNormals, texel).rgb / baked.a - 1.0;
    vec3 up = cross(back, right);
    vec3 normal = normalize(own.x * right + own.y * up * sign(up.z) + own.z * back);
    // The point is moved clear of the plant's own quad in the shadow map, so that only its neighbours shade it.
    float sun = sunPastPlants(position + (0.3 * normal + 0.9 * towardsSun) * crownRadius, 0.8, vec2(0.0));
    colour = shadeFoliage(albedoOf(2.0 * baked.rg / baked.a), normal, 1.1 * baked.b / baked.a, position, sun * smoothstep(0.15, 0.75, baked.b / baked.a));
#endif
}
