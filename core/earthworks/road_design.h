#pragma once

#include "core/earthworks/site.h"
#include "core/grid/progress.h"

namespace ridgeline::earthworks {

/// Finds a route's way, rounds its bends, and gives it a profile within its greatest grade. No earth is moved yet.
/// @throws Cancelled
[[nodiscard]] Road designRoad(const BuildingSite& site, const Route& route, const Progress& progress = {});

} // namespace ridgeline::earthworks
