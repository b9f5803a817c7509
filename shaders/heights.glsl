// From the height grid to the scene, for vertex shaders.

uniform sampler2D heights; // metres
uniform vec3 sceneScale;   // scene units per column, per row and per metre
uniform vec3 sceneOffset;

ivec2 withinGrid(ivec2 cell)
{
    return min(cell, textureSize(heights, 0) - 1);
}

vec3 groundAt(ivec2 cell)
{
    return vec3(cell, texelFetch(heights, cell, 0).r) * sceneScale + sceneOffset;
}
