#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline::guide {

/// The ridges or the valleys of a sketch as hills, 1 high on a full stroke and fading over `width` cells.
/// Their flanks have spurs and coves, and ridges have peaks and saddles.
[[nodiscard]] Grid<float> strokeRelief(const Strokes& strokes, FeatureKind kind, float width, Random random);

/// The land before rivers cut it, in no unit: about 0 where nothing is sketched, above 1 on ridges, and near -1 in
/// valleys. It has low swells of every size, which give the rivers a reason to gather.
[[nodiscard]] Grid<float> buildEnvelope(const Strokes& strokes, Random random);

} // namespace ridgeline::guide
