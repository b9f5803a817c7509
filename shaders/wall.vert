// The cut sides of the terrain's block: one triangle strip under each side of a tile that lies on the map's edge.
#include "view.glsl"
#include "atmosphere.glsl"
#include "near_levels.glsl"
#include "heights.glsl"

layout(location = 1) in ivec4 edge; // the first point, and the step from one vertex to the next

out vec3 position;
out float depth; // below the ground
flat out vec2 outward;

void main()
{
    vec3 top = groundAt(edge.xy + edge.zw * (gl_VertexID / 2));
    position = gl_VertexID % 2 == 0 ? top : vec3(top.xy, floorLevel);
    depth = top.z - position.z;
    vec2 side = sign(placeOf(top) - 0.5);
    outward = edge.z != 0 ? vec2(0.0, -side.y) : vec2(side.x, 0.0);
    gl_Position = viewProjection * vec4(position, 1.0);
}
