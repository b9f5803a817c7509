#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"
#include "core/rivers/leeway.h"
#include "core/rivers/polyline.h"

namespace ridgeline::rivers {

/// The line of the lowest points along a valley.
struct Thalweg {
    Polyline line;           ///< in cells, with points about one apart
    std::vector<float> beds; ///< metres, at each point
    float floorRadius = 1;   ///< cells from the line to the foot of the walls, where the valley is shallow
};

/// Lowers the terrain to a valley along a thalweg. No cell is raised, and those beyond its walls keep their bits.
///
/// The walls are the solution of an eikonal equation, found by fast marching (Sethian 1996). Their slope at each
/// altitude is that of the hillsides around, so they have the cliffs and benches of the style. It is steeper in a deep
/// cut, which makes a gorge, and gentler along side streams, which leaves spurs between them.
void carveValley(HeightField& terrain, const Thalweg& thalweg, const Leeway& leeway, Random random,
                 const Progress& progress);

} // namespace ridgeline::rivers
