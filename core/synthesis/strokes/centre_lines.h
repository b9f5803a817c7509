#pragma once

#include "core/analysis/feature_graph.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Paint fainter than this makes no line.
constexpr float faintestPaint = 0.08F;

/// One line along the middle of each stroke, however wide or soft, in paint from 0 to 1. A ring stays closed.
///
/// Paint has a flat top, in which profile recognition finds no ridge. So the paint is multiplied by the distance from
/// its outline, which gives each stroke a pitched roof, and the lines are the ridges of that surface.
[[nodiscard]] FeatureGraph centreLines(const Grid<float>& paint, const Progress& progress = {});

} // namespace ridgeline
