#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct DistanceField {
    Grid<float> distance; ///< cells to the nearest marked cell; infinite if there is none
    Grid<int> nearest;    ///< the index of the nearest marked cell, or -1 if there is none
};

/// Exact Euclidean distances in linear time, by lower envelopes of parabolas (Felzenszwalb and Huttenlocher 2012).
[[nodiscard]] DistanceField distanceTransform(const Mask& marked);

/// Greyscale dilation by a cone: each cell becomes the maximum, over all cells, of that cell's value minus `fall` times
/// its distance in cells. Distance is the chamfer distance, along rows, columns and diagonals.
[[nodiscard]] Grid<float> spreadAsCones(Grid<float> grid, float fall);

} // namespace ridgeline
