#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// For each of a crest's columns, the metres by which the ground around it stands above its line of sight, at most.
[[nodiscard]] ColumnValues overshootOf(const Grid<float>& heights, const Crest& crest, const PolarCamera& camera);

/// The share of a crest's columns in which the eye sees a silhouette within two pixels of its stroke. Columns in which
/// other strokes hide the crest do not count.
[[nodiscard]] float metShareOf(const Grid<float>& heights, const Plan& plan, const Crest& crest);

} // namespace ridgeline::skyline
