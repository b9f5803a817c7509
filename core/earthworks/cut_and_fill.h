#pragma once

#include "core/earthworks/site.h"
#include "core/grid/progress.h"

// Moves the earth. Ground beyond the foot of a fill and the top of a cut keeps its bits, and so does water.
namespace ridgeline::earthworks {

/// @returns the pad with its level
Pad buildPad(const BuildingSite& site, Pad pad);

/// @throws Cancelled
void buildRoad(const BuildingSite& site, const Road& road, const Progress& progress);

} // namespace ridgeline::earthworks
