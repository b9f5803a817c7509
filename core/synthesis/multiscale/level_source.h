#pragma once

#include "core/grid/grid.h"

namespace ridgeline::multiscale {

class StackLevel;

/// Levels of a stack and of a synthesis. Level 0 is the finest, and each has cells twice as wide as the one before.
constexpr int levelCount = 5;

/// Where the heights of some ground mostly lie.
struct Altitudes {
    float middle = 0; ///< metres
    float span = 1;   ///< metres

    /// About -0.5 to 0.5. It is matched too, so that summits come from summits, and a gorge from the gorge.
    [[nodiscard]] float rankOf(float height) const { return (height - middle) / span; }
};

/// Where one style takes one level from.
struct LevelSource {
    const StackLevel* sheet = nullptr;  ///< null if its example is too small for that level
    const StackLevel* parent = nullptr; ///< the next one up in the same stack
    float gain = 1;                     ///< metres of the terrain to one of the sheet
    Altitudes altitudes;                ///< the terrain's
    const Grid<float>* share = nullptr; ///< how much the style is wanted at each place; null for everywhere
};

} // namespace ridgeline::multiscale
