#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

struct SteadyStateOptions {
    float channelArea = 0.05F; ///< the square kilometres at which a stream is half as steep as a hillside
    float concavity = 0.5F;    ///< the power of the area by which larger streams flatten
    std::vector<Vec2> river;   ///< a trunk river's course from its mouth up, in working cells; may be empty
    bool openEdges = true;     ///< whether water may leave by the edges as well as by the river
    int finestFactor = 1;      ///< the last level's cells are this many working cells wide; a power of two
};

/// The land on which rivers erode as fast as it rises, by the stream power law (Braun and Willett 2013), solved from
/// coarse to fine. `hillsides` is the slope of ground that nothing drains through, on working cells like the result.
[[nodiscard]] Grid<float> steadyState(const Grid<float>& hillsides, const SteadyStateOptions& options, Random random,
                                      const Progress& progress);

} // namespace ridgeline::simulation
