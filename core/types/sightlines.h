#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// The limits that later changes must respect to keep a terrain's silhouettes on the skylines that were drawn. Both
/// grids are on the terrain's cells.
struct Sightlines {
    Grid<float> ceiling;  ///< metres: the height that ground may rise to; huge where nothing limits it
    Grid<float> firmness; ///< from 0 to 1: how strongly ground resists sinking, on a crest or under an eye
};

} // namespace ridgeline
