#pragma once

#include "core/grid/grid.h"

// Doubling and halving the cells of a grid, which erosion does too often for the general filters of grid/resample.h.
// A doubled grid is multiplied by `gain`.
namespace ridgeline::erosion {

/// How far `doubled` reads, in its fine cells.
constexpr int doublingReach = 6;

/// Lagrange's quintic. A cubic would let the coarse cells show.
[[nodiscard]] Grid<float> doubled(const Grid<float>& coarse, float gain = 1);

/// A linear filter, which never overshoots.
[[nodiscard]] Grid<float> doubledLinearly(const Grid<float>& coarse, float gain = 1);

/// The mean of each block of 2 by 2 cells. Both sides must be even.
[[nodiscard]] Grid<float> halved(const Grid<float>& fine);

} // namespace ridgeline::erosion
