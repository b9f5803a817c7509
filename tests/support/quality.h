#pragma once

#include "core/grid/height_field.h"
#include "core/synthesis/sketch.h"

// Figures for how well a synthesised terrain follows its example and its sketch.
// They use none of the engine's filters, so a fault there cannot hide itself.
namespace ridgeline::testing {

/// The share of the strokes' length that has a crest, or a valley floor, within 12 cells. It must stand out from both
/// flanks by half the example's local relief. Chance gives 0.1 to 0.3.
[[nodiscard]] double strokesHeld(const HeightField& terrain, const HeightField& example, const Sketch& sketch);

/// The correlation of the terrain's large forms with the sketch's. Chance gives 0.
[[nodiscard]] double legibility(const HeightField& terrain, const Sketch& sketch);

/// The mean gap between the two terrains' percentiles of slope, as a share of the example's mean slope.
[[nodiscard]] double slopeDistance(const HeightField& terrain, const HeightField& example);

/// Of five octaves' roughness relative to the example's, the least over the greatest. 1 is the same spectrum.
[[nodiscard]] double roughnessBalance(const HeightField& terrain, const HeightField& example);

/// The share of the land that would have to change class to give the example's mix of peaks, spurs, hollows and flats.
[[nodiscard]] double landformDistance(const HeightField& terrain, const HeightField& example);

/// How sharp the sharpest creases are, relative to the example's. Seams raise it above 1, and blur lowers it.
[[nodiscard]] double creaseRatio(const HeightField& terrain, const HeightField& example);

/// The share of the land that lies more than half a percent of the relief under water when every hollow is full.
[[nodiscard]] double floodedShare(const HeightField& terrain);

/// How a terrain's valley floors fall, read on ground that is blurred by two cells so that a slot through a dam does
/// not count.
struct RiverFigures {
    double uphill = 0;  ///< the share of the rivers' length that climbs
    double climb = 0;   ///< by how much they climb on average, in thousandths of the terrain's mean slope
    double hollows = 0; ///< cells in ten thousand that are the lowest within two cells
};
[[nodiscard]] RiverFigures riverFigures(const HeightField& terrain);

/// The share of 32-cell blocks that have a near copy within 200 cells, turned or mirrored. It is from a sample.
[[nodiscard]] double repeatedShare(const HeightField& terrain);

} // namespace ridgeline::testing
