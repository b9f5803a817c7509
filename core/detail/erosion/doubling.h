#pragma once

#include "core/grid/grid.h"

// Doubling and halving the cells of a grid, which erosion does too often for the general filters of grid/resample.h.
// A doubled grid is multiplied by `gain`.
namespace ridgeline::erosion {

/// How far `doubled` reads, in its fine cells.
constexpr int doublingReach = 8;

/// A quintic filter that is sharpened a little, so that each block of four has nearly the mean that it came from.
[[nodiscard]] Grid<float> doubled(const Grid<float>& coarse, float gain = 1);

/// A linear filter, which never overshoots.
[[nodiscard]] Grid<float> doubledLinearly(const Grid<float>& coarse, float gain = 1);

/// The mean of each block of 2 by 2 cells. Both sides must be even.
[[nodiscard]] Grid<float> halved(const Grid<float>& fine);

} // namespace ridgeline::erosion
