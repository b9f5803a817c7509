#pragma once

#include "core/analysis/feature_graph.h"
#include "core/analysis/grain.h"
#include "core/grid/colour.h"
#include "core/grid/height_field.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Cells along each side of the smallest example.
constexpr int smallestExample = 32;

/// An example terrain with what every engine needs to know about it. Lengths are in its cells.
struct Exemplar {
    HeightField terrain;
    Grid<Rgb> colours;     ///< a photograph of it, cell for cell; may be empty
    Mask usable;           ///< surveyed land: no voids, and no sheets of level water
    Grid<float> clearance; ///< distance to the nearest cell that is not usable, or to the edge
    FeatureGraph ridges;
    FeatureGraph valleys;
    float ridgeSpacing = 0;       ///< the typical distance between neighbouring ridges, where there are any
    float localRelief = 0;        ///< metres: how far its ridges and valleys stand from the ground around, as an RMS
    std::vector<float> roughness; ///< metres: `octaveStrengths` from a blur of one cell to one of sixteen
    /// From 0, where ridges stand out of the land as much as valleys cut into it, or more, to 1 for canyons in a
    /// plateau.
    float incision = 0;
    float plainShare = 0; ///< the share of its lowlands that is nearly level
    Grain grain;

    [[nodiscard]] const FeatureGraph& features(FeatureKind kind) const
    {
        return kind == FeatureKind::Ridge ? ridges : valleys;
    }
};

/// `voids` marks the cells that were filled in and must not be copied; it may be empty.
/// @throws Error if the terrain is too small, flat, or too full of voids to take patches from
[[nodiscard]] Exemplar analyseExemplar(HeightField terrain, const Mask& voids = {}, const Progress& progress = {});

/// An example's heights and usable mask at another resolution.
struct RescaledExample {
    Grid<float> heights;
    Mask usable;
};

/// Resamples an example to cells `factor` times as wide as its own. `factor` is a power of two, and may be below 1.
[[nodiscard]] RescaledExample rescaled(const Exemplar& exemplar, float factor);

/// The blocks of a reduction by `factor` that are usable throughout.
[[nodiscard]] Mask usableBlocks(const Exemplar& exemplar, int factor);

} // namespace ridgeline
