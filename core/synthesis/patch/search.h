#pragma once

#include "core/synthesis/patch/reuse.h"
#include "core/synthesis/patch/target.h"

namespace ridgeline::patch {

/// The frames whose landforms are nearest to the target's in the least squares, best first: at least one, and at most
/// `count`. FFT correlation tries every point of the search grid, turned and mirrored.
///
/// The work is the same for any example. A small one is tried at more angles, and in a large one only the tiles whose
/// statistics suit the target are searched.
[[nodiscard]] std::vector<Frame> searchByCorrelation(const Source& source, const Target& target, const Reuse& reuse,
                                                     const Reuse::Nearby& nearby, int count, Random random);

} // namespace ridgeline::patch
