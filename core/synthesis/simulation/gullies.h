#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

struct GullyOptions {
    int factor = 1;        ///< gullies are cut on cells this many working cells wide, which sets their spacing
    int rounds = 4;        ///< an even number; each lets the gullies capture more of their neighbours
    float largestArea = 1; ///< the square kilometres beyond which a stream cuts no faster
    float sides = 0.5F;    ///< the slope of a gully's sides, across that of the ground that it is cut in
};

/// Cuts gullies for a short time by the implicit stream power law, so that the forms they are cut in survive.
/// `retreat` is the distance in metres that a slope wears back under a stream of one square kilometre.
[[nodiscard]] Grid<float> cutGullies(Grid<float> heights, const Grid<float>& retreat, const GullyOptions& options,
                                     Random random, const Progress& progress);

/// Sinks the larger streams up to `depth` metres into their floors, and cuts through whatever dams them.
[[nodiscard]] Grid<float> cutChannels(Grid<float> heights, float depth, Random random, const Progress& progress);

} // namespace ridgeline::simulation
