#pragma once

#include "core/synthesis/patch/target.h"
#include "core/synthesis/patch/warp.h"

namespace ridgeline::patch {

/// How well a warped patch has the target's landforms.
struct Fit {
    float lift = 0;   ///< metres to add to the patch
    float misfit = 0; ///< the normalised mean squared error; infinite if the patch meets unusable ground
};

[[nodiscard]] Fit measureFit(const Source& source, const Target& target, const Warp& warp);

/// Slides, turns and bends a patch a little, to bring its ridges and valleys onto the target's: Gauss-Newton steps on
/// misfit plus strain (Lucas and Kanade 1981). The search only finds a patch to the nearest few cells and degrees.
[[nodiscard]] Warp align(const Source& source, const Target& target, Warp warp);

} // namespace ridgeline::patch
