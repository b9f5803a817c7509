// One instance for each MeshTile.
#include "view.glsl"
#include "near_levels.glsl"
#include "heights.glsl"

layout(location = 0) in ivec2 corner; // this vertex's column and row within the tile
layout(location = 1) in ivec4 tile;   // left, top, stride, coarser sides

out vec3 position;

const int quadsPerTile = 32;
const int west = 1, east = 2, north = 4, south = 8;

void main()
{
    int sides = (corner.x == 0 ? west : 0) | (corner.x == quadsPerTile ? east : 0) | (corner.y == 0 ? north : 0) |
                (corner.y == quadsPerTile ? south : 0);
    // Beside a coarser tile, odd vertices collapse onto the even ones, which both tiles have, so that no cracks open.
    ivec2 stitched = (sides & tile.w) != 0 ? corner & ~1 : corner;
    position = groundAt(tile.xy + stitched * tile.z);
    gl_Position = viewProjection * vec4(position, 1.0);
}
