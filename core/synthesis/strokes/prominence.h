#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// The smooth change that makes every sketched ridge stand `least` metres above the ground on both its sides, and
/// every valley lie that far below, with no deep notch or dam along it. It is zero away from the places that fall
/// short. Heights and change are on the strokes' coarse grid.
[[nodiscard]] Grid<float> missingProminence(const Grid<float>& heights, const Strokes& strokes, float least);

} // namespace ridgeline
