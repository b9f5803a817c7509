#pragma once

#include "core/grid/grid.h"

namespace ridgeline::simulation {

/// Lowers the ground until it is nowhere steeper than `steepest`, on cells of `cellSize` metres. This is the eikonal
/// equation, solved by fast sweeping, so that hillsides are alike in every direction and meet in sharp crests.
[[nodiscard]] Grid<float> limitSlopes(Grid<float> heights, const Grid<float>& steepest, float cellSize);

} // namespace ridgeline::simulation
