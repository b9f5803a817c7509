#include "core/rivers/lakes.h"

#include "core/grid/flood.h"

namespace ridgeline::rivers {
namespace {

constexpr float catchmentPerLakeCell = 6; ///< the cells whose runoff makes up for what evaporates from one
constexpr float leastDepthShare = 0.005F; ///< of the relief

Lake lakeOver(std::span<const int> cells, float level, const Grid<float>& heights)
{
    Lake lake{level};
    for (const int cell : cells)
        lake.area = lake.area.united(cellAround(heights.positionOf(cell)));
    lake.cells = Mask(lake.area.size());
    for (const int cell : cells)
        lake.cells(cell % heights.width() - lake.area.left, cell / heights.width() - lake.area.top) = 1;
    return lake;
}

/// Whether a lake has open water. A DEM's false dams in gorges hold only slivers, or narrow troughs that are very deep.
/// `depth` is in cell widths.
bool isBroad(const Lake& lake, float depth)
{
    int inner = 0;
    for (int cell = 0; cell < lake.cells.count(); ++cell) {
        int around = lake.cells[cell];
        forEachNeighbour(lake.cells.size(), cell, [&](int next, float) { around += lake.cells[next]; });
        inner += around == 9 ? 1 : 0;
    }
    const auto cells = static_cast<float>(std::count(lake.cells.begin(), lake.cells.end(), 1));
    const float halfWidth = cells / std::max(cells - static_cast<float>(inner), 1.0F);
    return inner >= 12 && halfWidth >= 1.65F && (halfWidth > 6 || depth < 0.5F * halfWidth);
}

} // namespace

StandingWater findLakes(const LakeInputs& inputs)
{
    const Grid<float>& heights = inputs.terrain.heights;
    const Grid<float>& levels = inputs.flooding.levels;
    const Mask water = inputs.water.empty() ? Mask(heights.size()) : inputs.water;
    StandingWater standing{{}, water, heights, seaIn(water)};
    const float leastDepth = leastDepthShare * rangeOf(heights).span();
    Mask drawn(heights.size());
    for (const int cell : inputs.lakeBottoms)
        drawn[cell] = 1;
    const auto isDeep = [&](int cell) { return drawn[cell] || levels[cell] - heights[cell] > leastDepth; };
    std::vector<Hollow> hollows = hollowsOf(heights, levels, isDeep);
    const auto holdsDrawnLake = [&](const Hollow& hollow) {
        return std::ranges::any_of(hollow.cells, [&](int cell) { return drawn[cell] != 0; });
    };
    std::ranges::stable_sort(hollows, std::greater<>(), [&](const Hollow& hollow) {
        return std::pair(holdsDrawnLake(hollow), hollow.cells.size());
    });

    for (const Hollow& hollow : hollows) {
        const bool isDrawn = holdsDrawnLake(hollow);
        if (!isDrawn && water[hollow.cells.front()]) {
            for (const int cell : hollow.cells)
                standing.sinks[cell] = water[cell];
            continue;
        }
        const float inflow =
            inputs.discharge[std::ranges::max(hollow.cells, {}, [&](int cell) { return inputs.discharge[cell]; })];
        const auto sustained = static_cast<std::size_t>(inflow / catchmentPerLakeCell);
        const bool spills = isDrawn || sustained >= hollow.cells.size();
        const float level = spills ? hollow.level : heights[hollow.cells[sustained]];
        const std::span cells(hollow.cells.begin(), std::ranges::lower_bound(hollow.cells, level, {},
                                                                             [&](int cell) { return heights[cell]; }));
        if (cells.empty() || std::ssize(standing.lakes) == mostLakes)
            continue;
        Lake lake = lakeOver(cells, level, heights);
        const bool holdsWater =
            isDrawn || (inflow >= inputs.leastDischarge &&
                        isBroad(lake, (level - heights[cells.front()]) / static_cast<float>(inputs.terrain.cellSize)));
        for (const int cell : cells) {
            standing.sinks[cell] |= spills ? 0 : 1;
            standing.wet[cell] |= holdsWater ? 1 : 0;
            standing.surface[cell] = holdsWater ? level : heights[cell];
        }
        if (holdsWater)
            standing.lakes.push_back(std::move(lake));
    }
    return standing;
}

} // namespace ridgeline::rivers
