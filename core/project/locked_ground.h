#pragma once

#include "core/project/project.h"

// Locks, for a stage that reshapes a base terrain afresh on every run. Locked ground keeps what the stage last made of
// it. `last` is the stage's last result, and may be null.
namespace ridgeline {

/// The cells of the base that the stage must not move: pins, the edges of a terrain that tiles, and the locked cells
/// that it has not moved before.
[[nodiscard]] Mask fixedGroundOf(const Project& project, const HeightField& base, const HeightField* last);

/// Gives the locked cells that the stage had moved their last heights back, and blends those into the ground around.
void restoreLockedGround(Grid<float>& heights, const Project& project, const HeightField& base,
                         const HeightField* last);

/// The stage's last result as it would be on a base that has been scaled since. `oldBase` is what it was made from.
/// Null if either is, or if the base has other cells now.
[[nodiscard]] std::shared_ptr<const HeightField> scaledWithBase(const HeightField* last, const HeightField* oldBase,
                                                                const HeightField& base);

} // namespace ridgeline
