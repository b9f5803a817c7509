#include "core/rivers/leeway.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

namespace ridgeline::rivers {

Leeway leewayAround(const HeightField& terrain, const Mask& fixed, const Mask& water)
{
    constexpr float unlimited = 1e9F;
    constexpr float steepestChange = 1.2F; // rise over run
    constexpr float freeboard = 0.01F;     // metres
    const Grid<float>& heights = terrain.heights;
    const Mask held = unionOf(fixed, water);
    if (countMarked(held) == 0)
        return {Grid<float>(heights.size(), -unlimited), Grid<float>(heights.size(), unlimited)};

    const float bottom = rangeOf(heights).min;
    const auto isSea = [bottom](float height, std::uint8_t wet) { return wet && height == bottom; };
    const float floor =
        !water.empty() && countMarked(maskOf(isSea, heights, water)) > 0 ? bottom + freeboard : -unlimited;
    const Grid<float> room =
        mapCells([&](float cells) { return steepestChange * static_cast<float>(terrain.cellSize) * cells; },
                 distanceTransform(held).distance);
    return {mapCells([floor](float height, float most) { return std::max(height - most, std::min(floor, height)); },
                     heights, room),
            mapCells(std::plus<>(), heights, room)};
}

} // namespace ridgeline::rivers
