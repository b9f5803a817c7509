#pragma once

#include "core/analysis/drainage.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

struct Streams {
    FlowNetwork network;
    Grid<float> area; ///< the square kilometres that drain through each cell
};

/// Routes water over heights on cells of `cellSize` metres, to the outlets of `roles` or, if that is empty, to the
/// edges. Each step is one of the two nearest to the fall line, at random, so that streams favour no direction of the
/// grid.
[[nodiscard]] Streams routeStreams(const Grid<float>& heights, float cellSize, Random random, const Progress& progress,
                                   Grid<FlowRole> roles = {});

/// The course of a river that crosses a map of this size obliquely, as points in working cells, from its mouth up.
/// It swings up to `swing` radians from its heading, in bends about `wavelength` metres long.
[[nodiscard]] std::vector<Vec2> meanderingRiver(Size size, float wavelength, float swing, Random random);

} // namespace ridgeline::simulation
