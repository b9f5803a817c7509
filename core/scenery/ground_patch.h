#pragma once

#include "core/scenery/surroundings.h"

namespace ridgeline::scenery {

constexpr int groundPatchSide = 64; ///< cells

/// A square of the terrain that is being sculpted, which the 3D view shows until its next model is ready.
struct GroundPatch {
    Rect area;
    Grid<float> heights;
    Grid<SurfaceTexel> form;
};

/// The patches by the column and row of their square.
using GroundPatches = std::map<std::pair<int, int>, std::shared_ptr<const GroundPatch>>;

/// Replaces the patches that some changed cells bear on. `sculpted` has the cells of the land's terrain, and
/// `exaggeration` is that of its maps.
void updatePatches(GroundPatches& patches, const Land& land, float exaggeration, const Grid<float>& sculpted,
                   Rect changed);

} // namespace ridgeline::scenery
