#pragma once

#include "core/analysis/drainage.h"

namespace ridgeline {

/// The height change that gives each river a flood plain. Sediment deepens with
/// the catchment and lies level across the valley, so a plain widens downstream and meets the hills at a crisp foot.
/// `heights` has the terrain's own cells, and drains along `network`. `plainShare` is that of the style, as in
/// `Exemplar`.
[[nodiscard]] Grid<float> changeToLayFloors(const Grid<float>& heights, const FlowNetwork& network, float plainShare);

} // namespace ridgeline
