#pragma once

#include "core/detail/erosion/level.h"
#include "core/detail/erosion/stencils.h"

namespace ridgeline::erosion {

/// How far `runOff` spreads a change to the slopes, in cells.
constexpr int runoffReach = pathLength + 1;

/// The greatest flow that one drop carries, in cells. With more, a sum could overflow.
constexpr float mostFlow = 1e6F;

/// Loose material for the runoff to move.
struct Debris {
    Grid<float> load;     ///< the thickness that each cell sheds
    Grid<float> settling; ///< the share of its load that a drop leaves in each cell that it crosses
};

struct Runoff {
    Grid<float> flow;    ///< the catchment that drains through each cell, in cells
    Grid<float> deposit; ///< the thickness of debris that each cell gains; empty if there was none to move
};

/// Lets a drop run down from a random point of each block of 2 by 2 cells of an area. It carries the flow that a
/// coarser level found at its start, so the drops gather that flow into the channels that these cells have. They follow
/// the gradient in any direction, and so do not show the grid's eight. `round` chooses where they start.
[[nodiscard]] Runoff runOff(const Level& level, Rect area, const Slopes& slopes, const Grid<float>& coarseFlow,
                            int round, const Debris* debris = nullptr);

} // namespace ridgeline::erosion
