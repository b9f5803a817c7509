#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/strokes.h"

namespace ridgeline::guide {

/// Turns eroded land of no unit into metres, with the example's terraces, slopes and balance of large and small forms.
/// The strokes are given as much of that relief as they need to be the main forms.
/// It is the land that `home` marks that comes to match the example, which is on the same coarse cells.
[[nodiscard]] Grid<float> applyStyle(const Grid<float>& eroded, const Mask& home, const Strokes& strokes,
                                     const RescaledExample& example, Random random, const Progress& progress = {});

} // namespace ridgeline::guide
