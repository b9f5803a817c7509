#pragma once

#include "core/grid/colour.h"

namespace ridgeline::texture {

/// Red, green, blue and a spare byte, so that rows of them suit vector code.
using Texel = std::array<std::uint8_t, 4>;

/// Cells from the middle of a neighbourhood to its edge.
constexpr int windowReach = 2;

/// Downsamples to the mean of each 2 by 2 block.
[[nodiscard]] Grid<Texel> downsampleTexels(const Grid<Texel>& texels);

/// Upsamples bilinearly to `size`, each side of which is twice as long, or one cell less than that.
[[nodiscard]] Grid<Texel> upsampleTexels(const Grid<Texel>& texels, Size size);

/// The mean absolute difference, in levels, between the neighbourhoods of two cells. Both neighbourhoods must lie
/// inside their grids.
[[nodiscard]] float difference(const Grid<Texel>& a, int aCell, const Grid<Texel>& b, int bCell);

/// A short descriptor of a neighbourhood, in levels: its mean colour, its brightness gradient, and its contrast.
using NeighbourhoodSummary = std::array<float, 6>;
[[nodiscard]] NeighbourhoodSummary summarise(const Grid<Texel>& texels, int cell);

} // namespace ridgeline::texture
