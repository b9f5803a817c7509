#pragma once

#include "core/analysis/exemplar.h"
#include "core/numerics/correlation.h"
#include "core/synthesis/patch/patch_statistics.h"

namespace ridgeline::patch {

/// A part of the example's search grid that one transform covers.
struct Tile {
    Rect centres; ///< the centres of the patches that lie wholly within the tile
    Correlator::Spectrum spectrum;
};

/// A branch point, an end point or a piece of path in the example: it has three or more exits, one, or two.
struct Feature {
    Vec2 centre;
    std::vector<Vec2> exits; ///< where its lines leave the patch, as offsets in cells, in order of angle
};

/// An example made ready to give patches of one size. It is searched on a grid of points `searchStep` cells apart.
struct Source {
    const Exemplar* exemplar = nullptr;
    int patchSize = 0;
    float radius = 0;
    float searchStep = 0;
    Grid<float> forms;                ///< the example's heights under `formBlur`
    Grid<PatchStatistics> statistics; ///< on the search grid
    Mask whole;                       ///< on the search grid: the patches that are usable throughout
    Distribution logRoughnesses;
    float usualRelief = 0; ///< metres, in one patch
    float levelSpan = 0;   ///< metres, from low patches to high ones
    float middleLevel = 0; ///< metres: the median of the patches' mean heights
    std::unique_ptr<Correlator> correlator;
    std::vector<Tile> tiles;
    std::vector<Feature> ridges;
    std::vector<Feature> valleys;

    /// The cost of a patch that is turned so that the terrain's east points this way in the example, and perhaps
    /// mirrored.
    [[nodiscard]] float grainCostOf(Vec2 east, bool mirrored) const
    {
        constexpr float grainWeight = 0.4F;
        const Vec2 unit = normalised(east);
        return grainWeight * exemplar->grain.misfitOf(unit, perpendicular(unit) * (mirrored ? -1.0F : 1.0F));
    }
    [[nodiscard]] const PatchStatistics& statisticsAt(Vec2 cell) const { return statistics.nearest(cell / searchStep); }
};

/// The width of a patch that holds a few of the example's ridges, but is small enough for the example to offer a
/// choice and for the terrain to need several.
[[nodiscard]] int choosePatchSize(const Exemplar& exemplar, Size terrain);

/// The exemplar must outlive the result.
/// @throws Error if no patch of that size fits in the example
[[nodiscard]] Source prepareSource(const Exemplar& exemplar, int patchSize, const Progress& progress = {});

} // namespace ridgeline::patch
