#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline::guide {

/// The strength, from 0 to 1, of the nearest stroke of a kind to each cell. There must be such a stroke.
[[nodiscard]] Grid<float> strokeStrength(const Strokes& strokes, FeatureKind kind);

/// The ridges or the valleys of a sketch as hills, 1 high on a full stroke and fading over `width` cells.
/// Their flanks have spurs and coves, and ridges have peaks and saddles.
[[nodiscard]] Grid<float> strokeRelief(const Strokes& strokes, FeatureKind kind, float width, Random random);

/// The land before rivers cut it, without a unit: about 0 where nothing is sketched, above 1 on ridges, and near -1 in
/// valleys. Low undulations of every size make the runoff gather into rivers.
[[nodiscard]] Grid<float> buildEnvelope(const Strokes& strokes, Random random);

} // namespace ridgeline::guide
