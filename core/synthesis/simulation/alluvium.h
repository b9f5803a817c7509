#pragma once

#include "core/synthesis/simulation/streams.h"

namespace ridgeline::simulation {

/// For each cell, the height at which its water reaches a river of at least `riverArea` square kilometres.
[[nodiscard]] Grid<float> riverLevels(Grid<float> heights, const Streams& streams, float riverArea);

/// Buries the bottoms of valleys under smooth floodplains, `depth` metres deep by a river of ten square kilometres.
[[nodiscard]] Grid<float> layFloodplains(const Grid<float>& heights, const Streams& streams, float depth);

struct FanOptions {
    float rise = 60;     ///< the metres from foot to apex, for a stream of one square kilometre
    float slope = 0.15F; ///< the mean slope, for a stream of one square kilometre; smaller streams build steeper fans
    Limits areas{0.03F, 5}; ///< the square kilometres of the streams that build fans
};

/// Builds a concave cone of debris wherever a stream comes down to the surface `floor`.
[[nodiscard]] Grid<float> buildFans(const Grid<float>& heights, const Grid<float>& floor, const Streams& streams,
                                    const FanOptions& options);

/// Fills every hollow with sediment that slopes gently to its outlet, so that all water reaches the map's edge and
/// nothing is as level as a lake.
[[nodiscard]] Grid<float> fillHollows(const Grid<float>& heights, float cellSize, const Progress& progress);

} // namespace ridgeline::simulation
