#pragma once

#include "core/rivers/drawn_river.h"

namespace ridgeline::rivers {

struct StreamInputs {
    const HeightField& terrain;
    const Mask& water; ///< the terrain's level water; may be empty
    float wetness = 0.5F;
    Beds beds = Beds::None;
    std::span<const Spring> springs;
    std::span<const int> lakeBottoms; ///< a cell of each lake that was drawn
};

/// Finds the rivers and lakes of a terrain, which it does not change. A stream starts where enough land drains through
/// a cell, and ends in water, in a dry basin or at the edge of the map.
[[nodiscard]] RiverNetwork findStreams(const StreamInputs& inputs, const Progress& progress = {});

} // namespace ridgeline::rivers
