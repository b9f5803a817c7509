// A plant or a stone as a full mesh.
#include "view.glsl"
#include "atmosphere.glsl"
#include "shadows.glsl"
#include "instance.glsl"

layout(location = 0) in vec3 meshPosition;
layout(location = 1) in vec3 meshNormal;
layout(location = 2) in vec4 meshSurface;

out vec3 position;
out vec3 normal;
out vec4 surface; // the texture's coordinates and layer, and the share of the sky that is in view

void main()
{
    vec2 facing = facingHueAndBreadth.xy;
    mat2 turn = mat2(facing.x, facing.y, -facing.y, facing.x);
    position = footAndSize.xyz + footAndSize.w * vec3(turn * meshPosition.xy * facingHueAndBreadth.w, meshPosition.z);
    normal = vec3(turn * meshNormal.xy, meshNormal.z);
    surface = meshSurface;
    lightInstance();
    gl_Position = viewProjection * vec4(position, 1.0);
}
