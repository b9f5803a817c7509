#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// The fine fit, at full resolution, of a terrain whose crests are already near their strokes. It alternately corrects
/// each silhouette by its measured error and lowers what still stands above the ceiling.
/// The change from `before` is never left steeper than a hill can be, even if that means missing a stroke.
void fitCrests(Grid<float>& heights, const Grid<float>& before, const Plan& plan, const Grid<float>& ceiling,
               const Grid<float>& freedom, const Progress& progress = {});

/// Limits the slope of the change from `before`. The change becomes the mean of its upper and lower slope-limited
/// envelopes, clamped to what that slope can reach from ground that must not move.
void limitChangeSlope(Grid<float>& heights, const Grid<float>& before, const Grid<float>& freedom, float cellSize);

} // namespace ridgeline::skyline
