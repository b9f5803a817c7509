#pragma once

#include "core/analysis/shaded_relief.h"
#include "core/silhouette/view.h"

namespace ridgeline {

/// A small, rough picture of what a view sees: hills that pale with distance, under a sky.
[[nodiscard]] Grid<Rgb> glimpseOf(const HeightField& terrain, const View& view, Size size);

} // namespace ridgeline
