#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// What later changes must respect for a terrain's skylines to stay on their strokes. Both are on its cells.
struct Sightlines {
    Grid<float> ceiling;  ///< metres: the height that ground may rise to; huge where nothing limits it
    Grid<float> firmness; ///< from 0 to 1: how far ground must not sink, because it is a crest or under an eye
};

} // namespace ridgeline
