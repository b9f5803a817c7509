// The finer ground around the eye: see core/scenery/near_ground.h.

const int mostNearLevels = 10;
const float nearLevelSide = 640.0;

uniform int nearLevelCount;
uniform vec4 nearLevels[mostNearLevels]; // where the eye is in the level's texels, and how many of those it has

// The finest level that has a point, which is given in the terrain's cells from the eye. It gives the point's texture
// coordinates there and the level's number, which is -1 if no level has it.
vec3 nearPointOf(vec2 cellOffset)
{
    vec3 found = vec3(0.0, 0.0, -1.0);
    for (int level = 0; level < NEAR_LEVELS; ++level) {
        vec2 texel = nearLevels[level].xy + cellOffset * exp2(float(level + 1));
        vec2 inside = min(texel, nearLevels[level].zw - texel);
        if (level < nearLevelCount && min(inside.x, inside.y) > 1.0)
            found = vec3(texel / nearLevelSide, level);
    }
    return found;
}
