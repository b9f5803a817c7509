#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"

#include <string>

namespace ridgeline {

/// A map of land classes, numbered from 1. A cell of 0 has no class.
using Classes = Grid<std::int8_t>;

/// An aerial or satellite photograph of some ground.
struct Photograph {
    Grid<Rgb> colours;
    Mask blank;         ///< the pixels that show nothing; may be empty
    HeightField ground; ///< its heights, pixel for pixel; may be empty
    std::string title;
    std::string credit; ///< empty for the user's own
};

} // namespace ridgeline
