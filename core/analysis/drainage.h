#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/statistics.h"

namespace ridgeline {

/// How flow routing treats a cell, whatever its height.
enum class FlowRole : std::uint8_t {
    Land,
    Outlet, ///< water leaves the map here
    Divide, ///< water does not cross here; a line of them must be two cells thick
};

/// Where water goes: a forest whose roots are the outlets.
struct FlowNetwork {
    Grid<int> receivers;    ///< the index of the neighbour that each cell drains to; its own at a root
    std::vector<int> order; ///< every cell, each after its receiver

    /// The length of the step from a cell to its receiver, in cells; 1 at a root.
    [[nodiscard]] float stepLength(int cell) const
    {
        const int offset = std::abs(receivers[cell] - cell);
        return offset <= 1 || offset == receivers.width() ? 1 : 1.41421356F;
    }
};

/// Flow roles for a map that is all land, with outlets all around its edge.
[[nodiscard]] Grid<FlowRole> openEdges(Size size);

/// Routes water by a priority flood from the outlets (Barnes, Lehman and Mulla 2014). Out of a depression, the route
/// climbs from the lowest point over the lowest pass. Land that is enclosed by divides drains to its own lowest cell.
[[nodiscard]] FlowNetwork routeFlow(const Grid<float>& heights, const Grid<FlowRole>& roles,
                                    const Progress& progress = {});

/// The same with heights told apart over a given range, which must hold them all. While that stays the same, a change
/// to the highest or the lowest cell does not reroute water far away.
[[nodiscard]] FlowNetwork routeFlow(const Grid<float>& heights, const Grid<FlowRole>& roles, Range range,
                                    const Progress& progress);

/// How many cells drain through each cell, itself included.
[[nodiscard]] Grid<float> drainedArea(const FlowNetwork& network);

/// Each cell lowered to the lowest of the cells that drain through it: the bed that water would cut to get out.
[[nodiscard]] Grid<float> lowestUpstream(Grid<float> heights, const FlowNetwork& network);

/// The height of the ground or, in a hollow, of the lake that would fill it.
[[nodiscard]] Grid<float> waterLevels(const Grid<float>& heights, const FlowNetwork& network);

} // namespace ridgeline
