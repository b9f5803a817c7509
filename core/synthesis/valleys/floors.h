#pragma once

#include "core/analysis/drainage.h"

#include <limits>

namespace ridgeline {

struct FloorOptions {
    float plainShare = 0;                               ///< that of the style, as in `Exemplar`
    float leastArea = 300;                              ///< cells: the least catchment that has a flood plain
    float mostArea = std::numeric_limits<float>::max(); ///< and that beyond which its sediment grows no deeper
    float softness = 0.35F; ///< cells: the blur of the change. More of it lets more of the buried grain show
};

/// The height change that gives each river a flood plain. Sediment deepens with the catchment and lies level across the
/// valley, so a plain widens downstream and meets the hills at a crisp foot. `heights` has the terrain's own cells, and
/// drains along `network`.
[[nodiscard]] Grid<float> changeToLayFloors(const Grid<float>& heights, const FlowNetwork& network,
                                            FloorOptions options);

} // namespace ridgeline
