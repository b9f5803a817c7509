#pragma once

#include "core/grid/colour.h"

namespace ridgeline::drawings {

/// A picture in a few flat colours.
struct Palette {
    std::vector<Rgb> colours;
    Grid<int> indices;
};

/// Finds the colours in which a map is painted. Ink, specks and the blends between two colours take the nearest paint.
[[nodiscard]] Palette paletteOf(const Grid<Rgb>& picture, const Mask& ink);

} // namespace ridgeline::drawings
