#include "core/synthesis/simulation/alluvium.h"

#include "core/grid/blur.h"
#include "core/synthesis/simulation/fields.h"

namespace ridgeline::simulation {

Grid<float> riverLevels(Grid<float> heights, const Streams& streams, float riverArea)
{
    for (const int cell : streams.network.order)
        if (streams.area[cell] < riverArea)
            heights[cell] = heights[streams.network.receivers[cell]];
    return heights;
}

Grid<float> layFloodplains(const Grid<float>& heights, const Streams& streams, float depth)
{
    constexpr float crossSlope = 0.012F; // the rise away from any stream of a square kilometre or more
    constexpr float largestArea = 60;    // square kilometres, beyond which the fill grows no deeper
    Grid<float> levels =
        mapCells([&](float height, float area) { return height + depth * std::sqrt(std::min(area, largestArea) / 10); },
                 heights, streams.area);
    for (const int cell : streams.network.order)
        levels[cell] = std::max(levels[cell], levels[streams.network.receivers[cell]] +
                                                  (streams.area[cell] < 1 ? crossSlope * workingCell : 0));

    // The level is smoothed over the buried ground alone, which keeps the feet of the slopes crisp.
    const Grid<float> buried =
        mapCells([&](float level, float height) { return smoothstep(0.1F * depth, 0.5F * depth, level - height); },
                 levels, heights);
    constexpr float sigma = 3;
    return mapCells(
        [](float height, float sum, float weight) {
            return weight > 0.01F ? std::lerp(height, std::max(height, sum / weight), smoothstep(0.01F, 0.2F, weight))
                                  : height;
        },
        heights, blur(mapCells(std::multiplies<>(), levels, buried), sigma), blur(buried, sigma));
}

Grid<float> buildFans(const Grid<float>& heights, const Grid<float>& floor, const Streams& streams,
                      const FanOptions& options)
{
    const auto riseFor = [&](int cell) { return options.rise * std::pow(streams.area[cell], 0.25F); };
    const auto isAboveApex = [&](int cell) { return heights[cell] - floor[cell] > riseFor(cell); };
    Grid<float> result = heights;
    for (int cell = 0; cell < heights.count(); ++cell) {
        const int below = streams.network.receivers[cell];
        if (!options.areas.hold(streams.area[cell]) || !isAboveApex(cell) || isAboveApex(below))
            continue;
        const float rise = riseFor(cell);
        const float radius = rise / (options.slope * std::pow(streams.area[cell], -0.25F));
        constexpr float reach = 1.6F; // radii, at which the cone is well below the floor
        forEachWithin(heights.size(), heights.positionOf(cell), reach * radius, [&](int x, int y, Vec2 offset) {
            const float out = length(offset) / radius;
            const float base = std::min(floor(x, y), floor[cell]);
            result(x, y) = std::max(result(x, y), base + rise * (1 - 1.4F * out + 0.42F * square(out)));
        });
    }
    return result;
}

Grid<float> fillHollows(const Grid<float>& heights, float cellSize, const Progress& progress)
{
    constexpr float gentlest = 0.0008F;
    const FlowNetwork network = routeFlow(heights, openEdges(heights.size()), progress);
    Grid<float> filled = waterLevels(heights, network);
    const FlowNetwork across = routeFlow(filled, openEdges(heights.size()), progress);
    for (const int cell : across.order)
        if (const int below = across.receivers[cell]; below != cell)
            filled[cell] = std::max(filled[cell], filled[below] + gentlest * cellSize * across.stepLength(cell));
    return filled;
}

} // namespace ridgeline::simulation
