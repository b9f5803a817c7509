#pragma once

#include "core/analysis/feature_graph.h"
#include "core/grid/progress.h"

namespace ridgeline {

struct FeatureOptions {
    int profileLength = 7;    ///< cells examined across each direction
    float prominence = 0.5F;  ///< the least drop on both sides, as a share of the relief nearby
    float reliefFloor = 0.5F; ///< the relief nearby counts as at least this share of its mean over the map
    float shortestBranch = 6; ///< cells; shorter side branches are pruned
    float shortestLine = 6;   ///< cells; shorter lines that stand alone are dropped
    int shortestLoop = 0;     ///< cells of perimeter; loops at least this long stay closed. 0 opens them all
};

/// Ridge or valley lines by profile recognition and polygon breaking (Chang, Song and Hsu 1998).
/// A spanning forest replaces the polygon breaking: the same trees in O(n log n).
/// Lines keep to the cells that `where` marks, unless it is empty.
[[nodiscard]] FeatureGraph extractFeatures(const Grid<float>& heights, FeatureKind kind,
                                           const FeatureOptions& options = {}, const Mask& where = {},
                                           const Progress& progress = {});

} // namespace ridgeline
