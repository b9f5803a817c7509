#pragma once

#include "core/grid/geometry.h"

#include <vector>

namespace ridgeline {

/// Calls `visit(neighbour, distance)` for each of the 8 neighbours that a cell has in a grid of this size. Cells are
/// indices, and the distance is in cells.
template <class Visit>
void forEachNeighbour(Size size, int cell, Visit visit)
{
    const int y = cell / size.width;
    const int x = cell - y * size.width;
    for (int row = std::max(y - 1, 0); row <= std::min(y + 1, size.height - 1); ++row)
        for (int column = std::max(x - 1, 0); column <= std::min(x + 1, size.width - 1); ++column)
            if (row != y || column != x)
                visit(row * size.width + column, row != y && column != x ? std::numbers::sqrt2_v<float> : 1.0F);
}

/// A 4-connected flood fill from the cells in `front`. It continues from each neighbour for which `claim(from, to)` is
/// true. Cells are indices into a grid of this size. `claim` must mark the cells that it accepts, and accept none
/// twice.
template <class Claim>
void flood(Size size, std::vector<int> front, Claim claim)
{
    while (!front.empty()) {
        const int cell = front.back();
        front.pop_back();
        const int y = cell / size.width;
        const int x = cell - y * size.width;
        const auto visit = [&](bool exists, int neighbour) {
            if (exists && claim(cell, neighbour))
                front.push_back(neighbour);
        };
        visit(y > 0, cell - size.width);
        visit(y + 1 < size.height, cell + size.width);
        visit(x > 0, cell - 1);
        visit(x + 1 < size.width, cell + 1);
    }
}

} // namespace ridgeline
