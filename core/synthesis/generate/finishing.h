#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/strokes/strokes.h"

// What a terrain needs once its patches are joined. Heights are at full resolution.
namespace ridgeline {

constexpr float leastProminence = 0.8F; ///< a stroke's least prominence, in units of the example's local relief

/// Rescales each octave towards the example's strength, by gains too small to cause ringing at a cliff. Rotation,
/// blending and least squares each weaken the detail a little, and the guide strengthens the widest forms. The heights
/// are measured on the cells that `where` marks.
[[nodiscard]] Grid<float> restoreRoughness(const Grid<float>& heights, const Exemplar& exemplar, const Mask& where);

/// Amplifies the finest octaves by fixed gains, for ground that is too small a sample for `restoreRoughness`.
[[nodiscard]] Grid<float> restoreUsualRoughness(const Grid<float>& heights);

/// The height change that gives weak strokes their `leastProminence`.
[[nodiscard]] Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar);

/// The depth of the hollows that breaching may leave in this terrain.
[[nodiscard]] float toleratedHollowDepth(const Grid<float>& heights);

} // namespace ridgeline
