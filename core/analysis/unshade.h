#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"

namespace ridgeline {

/// Removes the baked-in sunlight and shadows from a photograph of a terrain, which has one pixel for each cell. Copied
/// onto other ground, or rotated, they would contradict that ground's own lighting. The sun is estimated from the
/// photograph and the heights, on the cells that `where` marks or on all. A photograph with no directional light stays
/// as it is.
[[nodiscard]] Grid<Rgb> unshade(const Grid<Rgb>& photograph, const HeightField& terrain, const Mask& where = {});

} // namespace ridgeline
