#pragma once

#include "core/analysis/feature_graph.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Paint fainter than this makes no line.
constexpr float faintestPaint = 0.08F;

/// One line along the middle of each stroke, however wide or soft, in paint from 0 to 1. A ring stays closed.
///
/// Paint has a flat top, in which profile recognition finds nothing. So each stroke is given a roof that rises with the
/// distance from its outline, and the lines are the ridges of that.
[[nodiscard]] FeatureGraph centreLines(const Grid<float>& paint, const Progress& progress = {});

} // namespace ridgeline
