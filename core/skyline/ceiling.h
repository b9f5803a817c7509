#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// The height that each cell must stay under for every stroke to show, in metres; huge where nothing limits it.
///
/// It lies a few pixels under each line of sight, and touches it at the crest. Beside a stroke, and behind one that has
/// land above it, it rises at a slope that land can have, so that what is cut down to it leaves no wall.
[[nodiscard]] Grid<float> ceilingOf(const Grid<float>& heights, const Plan& plan, const Progress& progress = {});

/// For each of a crest's columns, the highest line of sight among the strokes in front of it; very low if there is
/// none. Where that is above its own, it is hidden.
[[nodiscard]] ColumnValues slopesInFront(const Plan& plan, const Crest& crest, int firstColumn, int endColumn);

} // namespace ridgeline::skyline
