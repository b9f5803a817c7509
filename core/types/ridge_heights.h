#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// How high the artist wants the ridges: a picture that is stretched over the map, and counts only under a ridge's
/// paint. Each step is `ridgeHeightStep` of the style's greatest relief, and 0 leaves the height to the style.
using RidgeHeights = Grid<std::int8_t>;

constexpr float ridgeHeightStep = 0.02F;
/// A ridge's height above its foot, as a share of the style's greatest relief.
constexpr Limits ridgeHeightLimits{0.1F, 2.5F};

/// The paint for a height within the limits, or for 0.
[[nodiscard]] inline std::int8_t ridgeHeightPaint(float share)
{
    return static_cast<std::int8_t>(std::lround(share / ridgeHeightStep));
}

} // namespace ridgeline
