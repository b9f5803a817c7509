#pragma once

#include "core/graphics/shaded_relief.h"
#include "core/types/view.h"

namespace ridgeline {

/// A small, rough picture of what a view sees: hills that pale with distance, under a sky. `water` may be empty.
[[nodiscard]] Grid<Rgb> renderThumbnail(const HeightField& terrain, const Mask& water, const View& view, Size size);

} // namespace ridgeline
