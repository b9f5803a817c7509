#pragma once

#include "core/grid/height_field.h"
#include "core/types/earthworks.h"

namespace ridgeline::earthworks {

/// The ground as it was generated. Both are on the cells of the terrain that is sculpted.
struct Unsculpted {
    const Grid<float>& heights; ///< what the eraser brings back
    const Mask& water;          ///< stays level; may be empty
};

/// Applies one dab of a stroke, or all of a ramp. It costs only the cells under the brush.
/// @returns the cells that it may have changed
Rect applyDab(HeightField& terrain, const SculptStroke& stroke, const Dab& dab, const Unsculpted& original);

/// @returns the cells that it may have changed
Rect applyStroke(HeightField& terrain, const SculptStroke& stroke, const Unsculpted& original);

/// Adds the dabs that take a stroke on towards a pointer. They are evenly spaced, so that how much a stroke does has
/// nothing to do with how fast it was drawn. `ground` is the map's size in metres.
void extendStroke(SculptStroke& stroke, Dab pointer, Vec2 ground);

} // namespace ridgeline::earthworks
