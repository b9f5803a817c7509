#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// The surface u that minimises |grad u - steps|² + |u - anchor|² / reach², with free edges: a screened Poisson solve.
///
/// `steps(x, y)` is the wanted rise to the next cell east and to the next cell south. Forms much narrower than
/// `reach` cells come from the steps, and much wider ones from the anchor. The solve is direct, at any size.
[[nodiscard]] Grid<float> solveScreenedPoisson(const Grid<Vec2>& steps, const Grid<float>& anchor, float reach,
                                               const Progress& progress = {});

/// The forward differences from cell (x, y) to its east and south neighbours; zero where there is no neighbour.
[[nodiscard]] inline Vec2 stepsAt(const Grid<float>& grid, int x, int y)
{
    const float here = grid(x, y);
    return {grid(std::min(x + 1, grid.width() - 1), y) - here, grid(x, std::min(y + 1, grid.height() - 1)) - here};
}

} // namespace ridgeline
