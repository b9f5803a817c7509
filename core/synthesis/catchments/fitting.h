#pragma once

#include "core/grid/random.h"
#include "core/synthesis/catchments/mosaic.h"

namespace ridgeline::catchments {

/// Bare ground that drains to one point, and so needs one catchment.
struct Opening {
    Vec2 mouth;               ///< where its water joins a stream that is laid already, or leaves the map
    float height = 0;         ///< metres, at the mouth
    Vec2 heading;             ///< the unit vector from the mouth into the bare ground
    int area = 0;             ///< all the plots that drain through it
    int bareArea = 0;         ///< the bare ones that a piece could reach
    std::vector<int> samples; ///< a few of those, evenly spread
};

/// The few placements that fill an opening best, the best first. Many are tried on its samples, the most promising of
/// them are pruned, and the best of those are nudged and turned.
[[nodiscard]] std::vector<Placement> fitCatchments(const Mosaic& mosaic, const Opening& opening, Random random);

} // namespace ridgeline::catchments
