#pragma once

#include "core/grid/parallel.h"
#include "core/grid/progress.h"
#include "core/grid/turn.h"

#include <array>

// Helpers for parallel synthesis by example. A cell's "origin" is the place in the example that it is copied from, and
// its coherent candidates are the origins that continue what its neighbours have copied.
namespace ridgeline {

/// The offsets of a 3 by 3 neighbourhood: the centre, then the four sides, then the four corners.
inline constexpr std::array<Step, 9> neighbourSteps{
    {{0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}};

/// The distinct origins that a cell and its neighbours propose for it, each with the number of cells that propose it.
template <class Origin>
struct NeighbourVotes {
    std::array<Origin, 9> origins{};
    std::array<int, 9> votes{};
    int count = 0;

    void add(Origin origin)
    {
        int index = 0;
        while (index < count && origins[index] != origin)
            ++index;
        origins[index] = origin;
        ++votes[index];
        count += index == count ? 1 : 0;
    }
};

/// Calls `visit(x, y)` for each cell of an area, relative to its corner, in four parallel subpasses. No two cells of a
/// subpass are neighbours, so each may read its neighbours and write itself. A cell's subpass depends on its position
/// in the whole grid, and not on the area.
template <class Visit>
void forEachInSubpasses(Rect area, Visit visit, const Progress& progress)
{
    for (const Step subpass : {Step{0, 0}, {1, 1}, {1, 0}, {0, 1}}) {
        const int top = (subpass.y + area.top) % 2;
        parallelFor((area.height() - top + 1) / 2, [&](int row) {
            progress.checkCancelled();
            for (int x = (subpass.x + area.left) % 2; x < area.width(); x += 2)
                visit(x, top + 2 * row);
        });
    }
}

} // namespace ridgeline
