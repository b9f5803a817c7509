#pragma once

#include "core/grid/grid.h"
#include "core/grid/random.h"

#include <span>

namespace ridgeline::simulation {

/// A level bed of rock, as it shows in a wall. A hard bed has a short run and makes a cliff; a soft one makes a bench.
struct Bed {
    float run = 0;       ///< how much of the unlayered land's height it takes up, in metres
    float thickness = 0; ///< metres
    float ragged = 0;    ///< how far its foot wanders in and out, in the units of `run`
};

/// Reshapes land of one rock as a stack of beds, listed from the bottom up. The land above them becomes a plateau,
/// which keeps the share `plateau` of its relief.
[[nodiscard]] Grid<float> exposeBeds(const Grid<float>& heights, std::span<const Bed> beds, float plateau,
                                     Random random);

} // namespace ridgeline::simulation
