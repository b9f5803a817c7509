#pragma once

#include "core/grid/colour.h"

namespace ridgeline::texture {

/// Red, green, blue and a spare byte, so that rows of them suit vector code.
using Texel = std::array<std::uint8_t, 4>;

/// Cells from the middle of a neighbourhood to its edge.
constexpr int windowReach = 2;

/// The mean of each two by two.
[[nodiscard]] Grid<Texel> halve(const Grid<Texel>& texels);

/// Twice the cells, or one fewer, by linear interpolation.
[[nodiscard]] Grid<Texel> twice(const Grid<Texel>& texels, Size size);

/// The mean difference, in levels, between the neighbourhoods of two cells. Both must fit.
[[nodiscard]] float difference(const Grid<Texel>& a, int aCell, const Grid<Texel>& b, int bCell);

/// A neighbourhood in a few numbers, in levels: its mean colour, how its brightness slopes, and its contrast.
using Summary = std::array<float, 6>;
[[nodiscard]] Summary summarise(const Grid<Texel>& texels, int cell);

} // namespace ridgeline::texture
