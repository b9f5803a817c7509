#include "core/rivers/leeway.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

namespace ridgeline::rivers {

Leeway leewayAround(const HeightField& terrain, const Mask& fixed, const Mask& water)
{
    constexpr float unlimited = 1e9F;
    constexpr float steepestChange = 1.2F; // rise over run
    constexpr float steepestBank = 0.5F;   // of the outer face of ground that holds a lake
    const Grid<float>& heights = terrain.heights;
    const Mask held = unionOf(fixed, water);
    if (countMarked(held) == 0)
        return {Grid<float>(heights.size(), -unlimited), Grid<float>(heights.size(), unlimited)};

    const auto cellSize = static_cast<float>(terrain.cellSize);
    const Grid<float> room =
        mapCells([&](float cells) { return steepestChange * cellSize * cells; }, distanceTransform(held).distance);
    Leeway leeway{mapCells(std::minus<>(), heights, room), mapCells(std::plus<>(), heights, room)};
    if (countMarked(water) == 0)
        return leeway;

    const float bottom = rangeOf(heights).min;
    const auto isSea = [bottom](float height, std::uint8_t wet) { return wet && height == bottom; };
    const float floor = countMarked(maskOf(isSea, heights, water)) > 0 ? bottom : -unlimited;
    const DistanceField toWater = distanceTransform(water);
    const auto holdingWater = [&](float lowest, float height, float cells, int nearest) {
        const float bank = heights[nearest] - steepestBank * cellSize * std::max(cells - 1.5F, 0.0F);
        return std::max(lowest, std::min(std::max(bank, floor) + shoreFreeboard, height));
    };
    leeway.lowest = mapCells(holdingWater, leeway.lowest, heights, toWater.distance, toWater.nearest);
    return leeway;
}

} // namespace ridgeline::rivers
