#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// A terrain on square cells.
struct HeightField {
    Grid<float> heights; ///< metres
    double cellSize = 1; ///< metres

    friend bool operator==(const HeightField&, const HeightField&) = default;
};

/// The ground that a terrain covers, in metres from west to east and from south to north.
[[nodiscard]] inline Vec2 groundSizeOf(const HeightField& terrain)
{
    return cellCentre(terrain.heights.width(), terrain.heights.height()) * static_cast<float>(terrain.cellSize);
}

} // namespace ridgeline
