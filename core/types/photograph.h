#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"

#include <string>

namespace ridgeline {

/// The land class of each place, counted from 1. With 0 it has none.
using Classes = Grid<std::int8_t>;

/// Some ground seen from above.
struct Photograph {
    Grid<Rgb> colours;
    Mask blank;         ///< the pixels that show nothing; may be empty
    HeightField ground; ///< its heights, pixel for pixel; may be empty
    std::string title;
    std::string credit; ///< empty for the user's own
};

} // namespace ridgeline
