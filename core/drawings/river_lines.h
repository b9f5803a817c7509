#pragma once

#include "core/grid/components.h"
#include "core/types/rivers.h"

namespace ridgeline::drawings {

/// The lines that are rivers: they are long and thin, and reach the water, the edge of the map or another river.
/// With `anywhere`, which is for lines whose colour already says what they are, a very long one need reach nothing.
[[nodiscard]] std::vector<Component> findRiverLines(const Mask& lines, const Mask& water, bool anywhere);

/// Follows the middle of each line from its mouth: first to its farthest source, and then up each tributary. Small gaps
/// are crossed. If there are too many rivers, the longest are kept.
[[nodiscard]] std::vector<DrawnRiver> traceRivers(const Mask& lines, const Mask& water);

} // namespace ridgeline::drawings
