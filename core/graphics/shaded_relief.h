#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"
#include "core/grid/statistics.h"

namespace ridgeline {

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
/// `colours`, of any size, take the place of the tints.
[[nodiscard]] Grid<Rgb> shadeRelief(const Grid<float>& heights, const ReliefScale& scale, const Mask& water = {},
                                    const Grid<Rgb>& colours = {});

/// A texture with the water, which may be empty or of another size, painted on it.
/// It is this window of a whole picture, over which the water is stretched.
[[nodiscard]] Grid<Rgb> withWater(Grid<Rgb> texture, const Mask& water, Size whole, Rect window);

} // namespace ridgeline
