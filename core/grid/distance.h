#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct DistanceField {
    Grid<float> distance; ///< cells to the nearest marked cell; infinite if there is none
    Grid<int> nearest;    ///< that cell's index, or -1
};

/// Exact Euclidean distances in linear time, by lower envelopes of parabolas (Felzenszwalb and Huttenlocher 2012).
[[nodiscard]] DistanceField distanceTransform(const Mask& marked);

/// Each cell raised to what is left of any other's value after falling at this rate for each cell of the way.
/// The way is measured along rows, columns and diagonals.
[[nodiscard]] Grid<float> spreadAsCones(Grid<float> grid, float fall);

} // namespace ridgeline
