#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/generate/base_terrain.h"

// What a terrain needs once its detail is in place. Heights are at full resolution, unless a function says otherwise.
namespace ridgeline {

constexpr float leastProminence = 0.8F; ///< a stroke's least prominence, in units of the example's local relief

/// The height change that gives weak strokes their `leastProminence`.
[[nodiscard]] Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar);

/// The height change that brings the ridges that were given a height back to the base terrain's, since copied ground is
/// no steeper than its example. `heights` and the result are on the strokes' coarse grid.
[[nodiscard]] Grid<float> finalRidgeHeights(const Grid<float>& heights, const BaseTerrain& baseTerrain,
                                            const Strokes& strokes);

/// The depth of the hollows that breaching may leave in this terrain.
[[nodiscard]] float toleratedHollowDepth(const Grid<float>& heights);

} // namespace ridgeline
