#pragma once

#include "core/project/project.h"

// Locks, for a stage that reshapes a base terrain afresh on every run. Locked ground keeps what the stage last made of
// it. In both functions `last` is that result, and may be null.
namespace ridgeline {

/// The cells of the base that the stage must not move: pins, the edges of a terrain that tiles, and the locked cells
/// that it has not moved before.
[[nodiscard]] Mask fixedGroundOf(const Project& project, const HeightField& base, const HeightField* last);

/// Gives the other locked cells their last heights back, and blends those into the ground around.
void restoreLockedGround(Grid<float>& heights, const Project& project, const HeightField& base,
                         const HeightField* last);

} // namespace ridgeline
