#pragma once

#include "core/grid/grid.h"

namespace ridgeline::multiscale {

class StackLevel;

/// The number of levels in a stack and in a synthesis. Level 0 is the finest, and each has cells twice as wide as the
/// one before.
constexpr int levelCount = 5;

/// Where the heights of some ground mostly lie.
struct Altitudes {
    float middle = 0; ///< metres
    float span = 1;   ///< metres

    /// The relative altitude, from about -0.5 to 0.5. It is a term of the descriptor, so that summits are copied from
    /// summits and valley floors from valley floors.
    [[nodiscard]] float rankOf(float height) const { return (height - middle) / span; }
};

/// The part of an example's stack from which one style copies one level of the terrain.
struct LevelSource {
    const StackLevel* stackLevel = nullptr; ///< null if its example is too small for that level
    const StackLevel* parent = nullptr;     ///< the next coarser level of the same stack
    float gain = 1;                         ///< metres of the terrain to one of the stack level
    Altitudes altitudes;                    ///< of the terrain, not of the example
    const Grid<float>* share = nullptr;     ///< the style's blend weight at each place; null means 1 everywhere
};

} // namespace ridgeline::multiscale
