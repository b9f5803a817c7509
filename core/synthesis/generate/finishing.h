#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/strokes/strokes.h"

// What a terrain needs once its patches are joined. Heights are at full resolution.
namespace ridgeline {

constexpr float leastProminence = 0.8F; ///< a stroke's least prominence, in units of the example's local relief

/// The height change that gives weak strokes their `leastProminence`.
[[nodiscard]] Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar);

/// The depth of the hollows that breaching may leave in this terrain.
[[nodiscard]] float toleratedHollowDepth(const Grid<float>& heights);

} // namespace ridgeline
