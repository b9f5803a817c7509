#pragma once

#include "core/grid/height_field.h"
#include "core/rivers/hollows.h"
#include "core/types/rivers.h"

namespace ridgeline::rivers {

constexpr int mostLakes = 256;

/// Where water stands on a terrain.
struct StandingWater {
    std::vector<Lake> lakes; ///< without the water that is level in the terrain already
    Mask wet;                ///< those lakes and that water
    Grid<float> surface;     ///< metres: the water, or else the ground
    Mask sinks;              ///< the sea, and the lakes that lose all their water to the air
};

struct LakeInputs {
    const HeightField& terrain;
    const Mask& water; ///< the terrain's level water; may be empty
    const Flooding& flooding;
    const Grid<float>& discharge;     ///< in cells of catchment
    float leastDischarge = 0;         ///< that keeps a lake filled
    std::span<const int> lakeBottoms; ///< cells whose hollows are full, whatever their size and their water
};

/// Fills the hollows that are wide and deep enough to be more than noise. One that gets too little water to reach its
/// pass holds a smaller lake with no outlet, as in a desert basin.
[[nodiscard]] StandingWater findLakes(const LakeInputs& inputs);

} // namespace ridgeline::rivers
