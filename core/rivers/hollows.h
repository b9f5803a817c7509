#pragma once

#include "core/analysis/drainage.h"

namespace ridgeline::rivers {

/// A closed depression, up to the pass over which it would spill.
struct Hollow {
    float level = 0;        ///< metres, of that pass
    std::vector<int> cells; ///< from the lowest up
};

/// Where a terrain's water goes, and where it would stand.
struct Flooding {
    FlowNetwork network;
    Grid<float> levels; ///< metres: the ground or, in a hollow, the water that would fill it
};

/// Marks the water that reaches the edge of the map. Empty if `water` is.
[[nodiscard]] Mask seaIn(const Mask& water);

/// Routes water to the edge of the map and to the marked outlets, which may be empty. Editing one part of the terrain
/// leaves the routes elsewhere as they were.
[[nodiscard]] Flooding floodFrom(const Grid<float>& heights, const Mask& outlets, const Progress& progress);

/// The hollows that have a cell for which `isWanted` is true, in the order of their first such cells.
[[nodiscard]] std::vector<Hollow> hollowsOf(const Grid<float>& heights, const Grid<float>& levels,
                                            const std::function<bool(int cell)>& isWanted);

} // namespace ridgeline::rivers
