#include "core/rivers/hollows.h"

#include "core/grid/flood.h"
#include "core/grid/masks.h"

#include <utility>

namespace ridgeline::rivers {
namespace {

/// A range that holds another, and whose ends are round enough to stay the same through most edits.
Range roundedOutward(Range range)
{
    const float unit = std::exp2(std::ceil(std::log2(range.span() + 1e-6F)));
    const float lowest = unit * std::floor(range.min / unit);
    return {lowest, lowest + 2 * unit};
}

} // namespace

Mask seaIn(const Mask& water)
{
    Mask sea(water.size());
    std::vector<int> shore;
    for (int y = 0; y < water.height(); ++y)
        for (int x = 0; x < water.width(); x += y == 0 || y == water.height() - 1 ? 1 : std::max(water.width() - 1, 1))
            if (water(x, y)) {
                sea(x, y) = 1;
                shore.push_back(water.indexOf(x, y));
            }
    flood(water.size(), std::move(shore), [&](int, int cell) { return water[cell] && !std::exchange(sea[cell], 1); });
    return sea;
}

Flooding floodFrom(const Grid<float>& heights, const Mask& outlets, const Progress& progress)
{
    Grid<FlowRole> roles = openEdges(heights.size());
    for (int cell = 0; cell < outlets.count(); ++cell)
        roles[cell] = outlets[cell] ? FlowRole::Outlet : roles[cell];
    FlowNetwork network = routeFlow(heights, roles, roundedOutward(rangeOf(heights)), progress);
    Grid<float> levels = waterLevels(heights, network);
    return {std::move(network), std::move(levels)};
}

std::vector<Hollow> hollowsOf(const Grid<float>& heights, const Grid<float>& levels,
                              const std::function<bool(int cell)>& isWanted)
{
    std::vector<Hollow> hollows;
    Mask unclaimed = maskOf(std::less<>(), heights, levels);
    for (int first = 0; first < heights.count(); ++first) {
        if (!unclaimed[first] || !isWanted(first))
            continue;
        Hollow& hollow = hollows.emplace_back(Hollow{levels[first], {first}});
        unclaimed[first] = 0;
        for (std::size_t next = 0; next < hollow.cells.size(); ++next)
            forEachNeighbour(heights.size(), hollow.cells[next], [&](int cell, float) {
                if (std::exchange(unclaimed[cell], 0)) {
                    hollow.cells.push_back(cell);
                    hollow.level = std::min(hollow.level, levels[cell]);
                }
            });
        std::ranges::sort(hollow.cells, {}, [&](int cell) { return std::pair(heights[cell], cell); });
    }
    return hollows;
}

} // namespace ridgeline::rivers
