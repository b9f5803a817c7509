// From the grids of heights to positions, for vertex shaders.

uniform sampler2D heights;          // metres
uniform sampler2DArray nearHeights; // metres
uniform float meshUnit;             // the terrain's cells to one unit of a MeshTile

vec3 groundAt(ivec2 meshPoint)
{
    vec2 cell = min(vec2(meshPoint) * meshUnit, mapCells - 1.0);
    vec2 offset = cell - eyeCell;
#if NEAR_LEVELS > 0
    vec3 near = nearPointOf(offset);
    float height = near.z < 0.0 ? textureLod(heights, (cell + 0.5) / mapCells, 0.0).r : textureLod(nearHeights, near, 0.0).r;
#else
    float height = texelFetch(heights, ivec2(cell), 0).r;
#endif
    return vec3(offset.x * cellSize, -offset.y * cellSize, (height - eyeAltitude) * exaggeration);
}
