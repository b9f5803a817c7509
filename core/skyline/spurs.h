#pragma once

#include "core/grid/random.h"
#include "core/skyline/plan.h"

namespace ridgeline::skyline {

struct SpurInputs {
    const Plan& plan;
    const Grid<float>& raise;    ///< metres by which the ground must rise, which is read under the crests
    const Grid<float>& headroom; ///< metres to which a ridge may rise without hiding a stroke
    float sideSlope = 0.6F;      ///< rise over run, of the hillsides
    bool complete = true;        ///< whether a spur carries each crest on beyond its stroke
};

/// The height of a mountain range above the ground, in metres. Spurs run down from both sides of each crest and branch,
/// and the hillsides hang from those ridges, so that valleys lie between them and the foot is lobed.
[[nodiscard]] Grid<float> rangeWithSpurs(const SpurInputs& inputs, Random random, const Progress& progress);

} // namespace ridgeline::skyline
