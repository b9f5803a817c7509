#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/strokes/strokes.h"

// What a terrain needs once its patches are joined. Heights are at full resolution.
namespace ridgeline {

constexpr float leastProminence = 0.8F; ///< of a stroke, in the example's local relief

/// Turning, blending and least squares each wear a little off the detail, and the guide adds to the widest forms.
/// This gives each octave the example's strength again, by gains too small to ring at a cliff.
/// The heights are measured on the cells that `where` marks.
[[nodiscard]] Grid<float> restoreRoughness(const Grid<float>& heights, const Exemplar& exemplar, const Mask& where);

/// The same by the usual gains, for a piece of ground that is too small a sample to be measured against the example.
[[nodiscard]] Grid<float> restoreUsualRoughness(const Grid<float>& heights);

/// The change that mends the strokes that came out too weak.
[[nodiscard]] Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar);

/// The depth of the hollows that breaching may leave in this terrain.
[[nodiscard]] float puddleDepth(const Grid<float>& heights);

} // namespace ridgeline
