#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"
#include "core/grid/statistics.h"

namespace ridgeline {

/// How a map turns heights into tints and light.
struct ReliefScale {
    Range heights;          ///< metres, from the lowest tint to the highest
    float slopePerRise = 0; ///< the slope that is drawn for a rise of one metre from one cell to the next
};

[[nodiscard]] ReliefScale reliefScaleOf(const HeightField& terrain);

/// A map of the terrain, tinted by height and lit from the north-west. One pixel a cell.
/// `water` marks the cells to draw as water; it may be empty.
[[nodiscard]] Grid<Rgb> shadeRelief(const HeightField& terrain, const Mask& water = {});

/// A shaded relief map at a given scale, so that a part of a terrain matches the map of the whole.
/// `colours`, of any size, take the place of the height tints.
[[nodiscard]] Grid<Rgb> shadeRelief(const Grid<float>& heights, const ReliefScale& scale, const Mask& water = {},
                                    const Grid<Rgb>& colours = {});

/// Paints water on a texture. `texture` is the `window` of a picture of size `whole`, and `water`, which may be empty
/// or of another size, is stretched over that whole picture.
[[nodiscard]] Grid<Rgb> withWater(Grid<Rgb> texture, const Mask& water, Size whole, Rect window);

} // namespace ridgeline
