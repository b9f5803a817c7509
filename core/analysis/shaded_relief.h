#pragma once

#include "core/grid/height_field.h"
#include "core/grid/statistics.h"

namespace ridgeline {

/// An sRGB colour, laid out as three bytes.
struct Rgb {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    friend bool operator==(Rgb, Rgb) = default;
};

/// How a map turns heights into tints and light.
struct ReliefScale {
    Range heights;          ///< metres, from the lowest tint to the highest
    float slopePerRise = 0; ///< the slope that is drawn for a metre from one cell to the next
};

[[nodiscard]] ReliefScale reliefScaleOf(const HeightField& terrain);

/// A map of the terrain, tinted by height and lit from the north-west. One pixel a cell.
/// `water` marks the cells to draw as water; it may be empty.
[[nodiscard]] Grid<Rgb> shadeRelief(const HeightField& terrain, const Mask& water = {});

/// The same by a given scale, so that a part of a terrain matches the map of the whole.
[[nodiscard]] Grid<Rgb> shadeRelief(const Grid<float>& heights, const ReliefScale& scale, const Mask& water = {});

} // namespace ridgeline
