#pragma once

#include "core/grid/height_field.h"
#include "core/rivers/polyline.h"

#include <string>

namespace ridgeline::rivers {

/// The parts of a drawn line along which a river can run.
struct LandRuns {
    /// In cells, with points about one apart. None crosses itself, and only an end lies in water.
    std::vector<Polyline> runs;
    std::vector<std::string> notes; ///< what had to be repaired; each follows the river's name
};

/// Smooths a line through some places, and cuts out its loops and whatever is off the map or under water. A part that
/// runs from one shore of the sea to another is split at its highest ground. The result is the same either way round.
/// `water` may be empty.
[[nodiscard]] LandRuns landRunsOf(Polyline places, const Grid<float>& heights, const Mask& water);

} // namespace ridgeline::rivers
