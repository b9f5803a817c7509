#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"

namespace ridgeline {

/// A photograph of a terrain, cell for cell, without the light and shade of its slopes. Copied onto other ground, or
/// turned, they would fight with that ground's own. The sun is found from the two, on the cells that `where` marks or
/// on all. A photograph that shows no sun stays as it is.
[[nodiscard]] Grid<Rgb> unshade(const Grid<Rgb>& photograph, const HeightField& terrain, const Mask& where = {});

} // namespace ridgeline
