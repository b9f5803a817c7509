// One triangle over the whole picture, on the far plane.
#include "view.glsl"

out vec3 ray;

void main()
{
    vec2 screen = vec2(gl_VertexID % 2, gl_VertexID / 2) * 4.0 - 1.0;
    ray = (screenToRay * vec4(screen, 1.0, 1.0)).xyz;
    gl_Position = vec4(screen, 1.0, 1.0);
}
