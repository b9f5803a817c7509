#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/catchments/beds.h"
#include "core/synthesis/catchments/flow_tree.h"

#include <span>

namespace ridgeline::catchments {

/// Cells of the terrain, or of the example, along one cell of the coarse grids on which catchments are fitted.
constexpr int block = 4;
/// Coarse cells: the least catchment that has a stream. Smaller ones are hillsides.
constexpr int streamArea = 12;
/// Coarse cells: how far up its main stream the heading of a catchment is taken.
constexpr int headingSteps = 28;

/// An example with its catchments listed.
struct Source {
    struct Mouth {
        int node = 0;
        int area = 0;
        Vec2 heading; ///< the unit vector from the mouth into its catchment
    };

    const Exemplar* exemplar = nullptr;
    FlowTree tree;
    Grid<float> steepness;     ///< from `steepnessOf`
    Mask usable;               ///< on the coarse grid: ground that has room around it for the filters
    std::vector<Mouth> mouths; ///< every point of every stream, the smallest catchment first
    Distribution levels;       ///< metres: the heights of the usable ground
    float levelSpan = 0;       ///< metres, from low ground to high
    Beds beds;

    /// The mouths of the main rivers.
    [[nodiscard]] std::span<const Mouth> largestMouths() const { return std::span(mouths).last(mouths.size() / 5); }
    /// The mouths whose catchments are most nearly of this area.
    [[nodiscard]] std::span<const Mouth> mouthsLike(int area) const;
    /// The metres to add to ground with such heights, so that its plateaus and lowlands lie at those of the example.
    [[nodiscard]] float liftToLevels(const Distribution& heights) const;
};

/// The logarithm of the mean slope around each coarse cell, against the mean of all.
[[nodiscard]] Grid<float> steepnessOf(const Grid<float>& coarseHeights);

/// The exemplar must outlive the result.
[[nodiscard]] Source prepareSource(const Exemplar& exemplar, const Progress& progress = {});

} // namespace ridgeline::catchments
