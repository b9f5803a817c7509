#pragma once

#include "core/detail/erosion/eroder.h"
#include "core/types/rivers.h"

namespace ridgeline::detail {

struct BedOptions {
    Size whole;                           ///< the cells of all of the terrain
    bool wraps = false;                   ///< whether it tiles, so that the beds must fade out before its edges
    const Sketch* erosionPaint = nullptr; ///< where it takes all erosion away, no bed is cut; may be null
    bool keepsRims = true;                ///< whether ground that would let a lake spill is raised
};

/// Cuts the rivers' beds and banks into a window of a terrain, and keeps the rims of its lakes above their water. A
/// cell's value is the same in every window that has it.
void cutRiverBeds(erosion::ErodedCells& cells, Rect window, const RiverNetwork& network, const BedOptions& options);

/// The cells of a terrain of this size in which the beds of two networks on the same cells may differ.
[[nodiscard]] Rect boundsOfBedChange(const RiverNetwork& before, const RiverNetwork& after, Size terrain);

} // namespace ridgeline::detail
