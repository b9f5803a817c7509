#pragma once

#include "core/grid/geometry.h"

#include <vector>

namespace ridgeline::catchments {

/// A smooth curve along a reach of river. It is 0 at the mouth and before it, and level beyond the head.
struct Profile {
    float atHead = 0;
    float bow = 0;   ///< the height of a parabola over the reach
    float swing = 0; ///< the weight of a cubic that is S-shaped over the reach

    [[nodiscard]] static constexpr float bowAt(float along) { return 4 * along * (1 - along); }
    [[nodiscard]] static constexpr float swingAt(float along) { return bowAt(along) * (2 * along - 1); }
    /// `along` is from 0 at the mouth to 1 at the head.
    [[nodiscard]] constexpr float at(float along) const
    {
        return atHead * along + bow * bowAt(along) + swing * swingAt(along);
    }
};

/// A point of a coarse grid, with a unit vector into a catchment and one across it.
struct Axes {
    Vec2 origin;
    Vec2 along;
    Vec2 across;

    [[nodiscard]] Vec2 local(Vec2 point) const { return {dot(point - origin, along), dot(point - origin, across)}; }
    [[nodiscard]] Vec2 global(Vec2 local) const { return origin + along * local.x + across * local.y; }
};

/// How a catchment of the example is turned, mirrored and lifted onto the terrain. One that makes a trunk valley is
/// also bent to its course and tilted to its fall.
struct Placement {
    int mouth = 0; ///< a node of the source's tree
    Axes example;
    Axes terrain;
    float lift = 0;   ///< metres added to the example's heights at the mouth
    int head = -1;    ///< in a trunk valley, the node up to which its river is always kept
    int trunk = -1;   ///< and the index of its reach
    float length = 1; ///< coarse cells from the mouth to the head
    Profile bend;     ///< coarse cells across
    Profile tilt;     ///< metres

    [[nodiscard]] Vec2 inExample(Vec2 point) const
    {
        const Vec2 local = terrain.local(point);
        return example.global({local.x, local.y - bend.at(shareOf(local))});
    }
    [[nodiscard]] Vec2 inTerrain(Vec2 point) const
    {
        const Vec2 local = example.local(point);
        return terrain.global({local.x, local.y + bend.at(shareOf(local))});
    }
    /// Metres added to the height of a point of the example.
    [[nodiscard]] float liftAt(Vec2 point) const { return lift + tilt.at(shareOf(example.local(point))); }
    [[nodiscard]] float shareOf(Vec2 local) const { return std::clamp(local.x / length, 0.0F, 1.0F); }
};

/// A placed catchment, without the branches that do not fit.
struct Piece {
    Placement placement;
    std::vector<int> nodes; ///< those that it keeps, in rising order
    float gain = 0;         ///< its worth, in coarse cells of bare ground that are covered perfectly
};

} // namespace ridgeline::catchments
