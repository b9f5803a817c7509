#pragma once

#include "core/grid/random.h"
#include "core/rivers/leeway.h"
#include "core/types/rivers.h"

#include <optional>

namespace ridgeline::rivers {

/// Where a dam goes, and what it holds. Positions are in cells.
struct DamSite {
    Vec2 spillway; ///< on the valley's floor
    Vec2 left;     ///< an end of its crest; the lake lies towards `perpendicular(right - left)`
    Vec2 right;
    float floor = 0;        ///< metres, at the spillway
    float level = 0;        ///< metres. It is lower than was asked for if the water would spill elsewhere first
    std::vector<int> cells; ///< those under its lake
};

/// The lowest point across the valley near a place. Lower ground that is further away counts for less, so that the
/// point does not slide far downstream.
[[nodiscard]] Vec2 valleyFloorNear(const HeightField& terrain, Vec2 place);

/// Finds the shortest dam that closes the valley at a place. There is none on a plain, on a hillside or in water. Its
/// cost goes with the area of the lake. `water` may be empty.
[[nodiscard]] std::optional<DamSite> findDamSite(const HeightField& terrain, const Mask& water, const DrawnLake& lake);

/// Raises a natural dam, like a moraine or a landslide, whose lowest point is the spillway.
void raiseDam(HeightField& terrain, const DamSite& site, const Leeway& leeway, Random random);

} // namespace ridgeline::rivers
