#pragma once

#include "core/grid/geometry.h"

#include <vector>

namespace ridgeline {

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
