#pragma once

#include "core/grid/parallel.h"
#include "core/grid/progress.h"
#include "core/grid/turn.h"

#include <array>

// For parallel synthesis by example, in which each cell may carry on the piece of one of its neighbours.
namespace ridgeline {

/// To a cell from itself and from each of its neighbours.
inline constexpr std::array<Step, 9> neighbourSteps{
    {{0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}};

/// The origins that a cell and its neighbours would give it, each with how many would.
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

/// Calls `visit(x, y)` for each cell of an area, counted from its corner, in four parallel subpasses. No two cells of a
/// subpass are neighbours, so each may read its neighbours and write itself. The order does not depend on the area.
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
