#pragma once

#include "core/grid/colour.h"

namespace ridgeline {

/// Sets a map on paper with a line round it, and under it a scale bar and an arrow to the north.
[[nodiscard]] Grid<Rgb> withMargin(const Grid<Rgb>& map, double metresPerPixel);

} // namespace ridgeline
