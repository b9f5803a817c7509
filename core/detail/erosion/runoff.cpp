#include "core/detail/erosion/runoff.h"

#include "core/grid/parallel.h"

// Places, water and debris are whole numbers, so that neither a window's origin nor the order of a sum changes a bit.
namespace ridgeline::erosion {
namespace {

constexpr float cellsPerDrop = 4;
constexpr float mostLoad = 16;         ///< cell widths
constexpr float loadUnits = 1U << 16U; ///< to a cell's width

/// The first cells of the blocks of two along part of a line from which no drop can leave that part. The blocks start
/// afresh with each period, which may be odd.
std::vector<int> blockStarts(int first, int end, int period)
{
    std::vector<int> starts;
    for (int cell = first + runoffReach; cell < end - runoffReach - 1; ++cell)
        if (wrapped(cell, period) % 2 == 0)
            starts.push_back(cell);
    return starts;
}

void addWater(const Paths& paths, const Grid<float>& coarseFlow, Grid<std::uint32_t>& sums)
{
    std::vector<std::uint32_t> carried(paths.width());
    std::transform(paths.row(0), paths.row(1), carried.begin(), [&](int cell) {
        return static_cast<std::uint32_t>(std::clamp<float>(coarseFlow[cell], pathLength, mostFlow));
    });
    const int drops = paths.width();
    for (int step = 0; step < pathLength; ++step) {
        const int* cells = paths.row(step);
        for (int drop = 0; drop < drops; ++drop)
            sums[cells[drop]] += carried[drop];
    }
}

void addDebris(const Paths& paths, const Debris& debris, Grid<std::uint32_t>& sums)
{
    for (int drop = 0; drop < paths.width(); ++drop) {
        float carried = loadUnits * std::min(debris.load[paths(drop, 0)], mostLoad);
        for (int step = 0; step < pathLength && carried >= 1; ++step) {
            const int cell = paths(drop, step);
            const float settled = carried * debris.settling[cell];
            sums[cell] += static_cast<std::uint32_t>(settled);
            carried -= settled;
        }
    }
}

Grid<float> scaledSums(const Grid<std::uint32_t>& sums, float scale)
{
    return mapCells([scale](std::uint32_t sum) { return static_cast<float>(sum) * scale; }, sums);
}

} // namespace

Runoff runOff(const Level& level, Rect area, const Slopes& slopes, const Grid<float>& coarseFlow, int round,
              const Debris* debris)
{
    const Grid<Heading> downhill = headingsOf(slopes);
    const std::vector<int> columns = blockStarts(area.left, area.right, level.size.width);
    std::vector<int> keys(columns.size());
    std::ranges::transform(columns, keys.begin(), [&](int x) { return wrapped(x, level.size.width); });
    Grid<std::uint32_t> water(area.size());
    Grid<std::uint32_t> fallen(debris != nullptr ? area.size() : Size());
    std::vector<Step> starts(columns.size());
    for (const int y : blockStarts(area.top, area.bottom, level.size.height)) {
        const Random row = level.random.at(-1, round, wrapped(y, level.size.height));
        for (std::size_t drop = 0; drop < starts.size(); ++drop) {
            constexpr int block = 2 * partsOfCell;
            const int offset = row.at(keys[drop]).below(block * block);
            starts[drop] = {(columns[drop] - area.left) * partsOfCell + offset % block,
                            (y - area.top) * partsOfCell + offset / block};
        }
        const Paths paths = tracePaths(downhill, starts);
        addWater(paths, coarseFlow, water);
        if (debris != nullptr)
            addDebris(paths, *debris, fallen);
    }
    return {scaledSums(water, cellsPerDrop / pathLength), scaledSums(fallen, cellsPerDrop / loadUnits)};
}

} // namespace ridgeline::erosion
