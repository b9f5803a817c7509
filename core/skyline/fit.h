#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// Takes a terrain whose crests are near their strokes the rest of the way, on its own cells: it measures each
/// silhouette and corrects it, and presses down what still stands above the ceiling, until the two settle.
/// Nowhere is the change from `before` left steeper than a hill can be, even if a stroke is missed for it.
void fitCrests(Grid<float>& heights, const Grid<float>& before, const Plan& plan, const Grid<float>& ceiling,
               const Grid<float>& freedom, const Progress& progress = {});

} // namespace ridgeline::skyline
