#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct DistanceField {
    Grid<float> distance; ///< cells to the nearest marked cell; infinite if there is none
    Grid<int> nearest;    ///< the index of the nearest marked cell, or -1 if there is none
};

/// Exact Euclidean distances in linear time, by lower envelopes of parabolas (Felzenszwalb and Huttenlocher 2012).
[[nodiscard]] DistanceField distanceTransform(const Mask& marked);

/// Gives each cell that is not `known` the value of the nearest that is. With none known, nothing changes.
template <class T>
[[nodiscard]] Grid<T> filledFromNearest(Grid<T> values, const Mask& known)
{
    const Grid<int> nearest = distanceTransform(known).nearest;
    for (int cell = 0; cell < values.count(); ++cell)
        if (nearest[cell] >= 0)
            values[cell] = values[nearest[cell]];
    return values;
}

/// Greyscale dilation by a cone: each cell becomes the maximum, over all cells, of that cell's value minus `fall` times
/// its distance in cells. Distance is the chamfer distance, along rows, columns and diagonals.
[[nodiscard]] Grid<float> spreadAsCones(Grid<float> grid, float fall);

} // namespace ridgeline
