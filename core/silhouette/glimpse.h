#pragma once

#include "core/analysis/shaded_relief.h"
#include "core/silhouette/view.h"

namespace ridgeline {

/// A small, rough picture of what a view sees: hills that pale with distance, under a sky. `water` may be empty.
[[nodiscard]] Grid<Rgb> glimpseOf(const HeightField& terrain, const Mask& water, const View& view, Size size);

} // namespace ridgeline
