#pragma once

#include "core/grid/height_field.h"

namespace ridgeline {

/// An sRGB colour, laid out as three bytes.
struct Rgb {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    friend bool operator==(Rgb, Rgb) = default;
};

/// A map of the terrain, tinted by height and lit from the north-west. One pixel a cell.
/// `water` marks the cells to draw as water; it may be empty.
[[nodiscard]] Grid<Rgb> shadeRelief(const HeightField& terrain, const Mask& water = {});

} // namespace ridgeline
