#pragma once

#include "core/grid/statistics.h"

namespace ridgeline::patch {

/// What the ground under one patch is like, whatever its shape.
struct PatchStatistics {
    float level = 0;        ///< metres: the mean height
    float relief = 0;       ///< metres: the standard deviation of the landforms
    float logRoughness = 0; ///< the logarithm of the mean size of the detail on them
};

/// The statistics of the patch around each point of a grid whose points are `formStep` apart. `detail` is the magnitude
/// of what `formBlur` removed from the heights there.
[[nodiscard]] Grid<PatchStatistics> measurePatches(const Grid<float>& forms, const Grid<float>& detail);

/// The distribution of one statistic, over the points that `where` marks, or over all if it is empty.
[[nodiscard]] Distribution distributionOf(const Grid<PatchStatistics>& statistics, float PatchStatistics::*property,
                                          const Mask& where = {});

} // namespace ridgeline::patch
