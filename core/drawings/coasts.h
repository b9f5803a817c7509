#pragma once

#include "core/drawings/drawn_map.h"
#include "core/drawings/regions.h"

namespace ridgeline::drawings {

/// Which regions of an inked map are water, and which are land. The sea is at the edge and has no mountains; narrow
/// bands along it are ripples; what it surrounds is land; and a bare ring within the land is a lake. `ranges` marks the
/// ground of the mountains.
[[nodiscard]] std::vector<MapMeaning> landAndWaterOf(const Partition& regions, const Mask& ranges);

} // namespace ridgeline::drawings
