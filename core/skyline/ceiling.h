#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// The height that each cell must stay under for every stroke to show, in metres; huge where nothing limits it.
///
/// The ceiling lies a few pixels under each line of sight, and touches it at the crest. Beside a stroke, and behind one
/// that has land above it, it rises at a natural slope, so that cutting ground down to it leaves no wall.
[[nodiscard]] Grid<float> ceilingOf(const Grid<float>& heights, const Plan& plan, const Progress& progress = {});

/// For each column in the range, the slope of the highest line of sight among the strokes in front of `crest`; very low
/// if there is none. The crest is hidden wherever that exceeds its own slope.
[[nodiscard]] ColumnValues slopesInFront(const Plan& plan, const Crest& crest, int firstColumn, int endColumn);

} // namespace ridgeline::skyline
