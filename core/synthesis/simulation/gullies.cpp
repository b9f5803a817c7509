#include "core/synthesis/simulation/gullies.h"

#include "core/grid/blur.h"
#include "core/grid/resample.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/landslides.h"
#include "core/synthesis/simulation/streams.h"

namespace ridgeline::simulation {

Grid<float> cutGullies(Grid<float> heights, const Grid<float>& retreat, const GullyOptions& options, Random random,
                       const Progress& progress)
{
    constexpr float cliff = 0.8F; // steeper ground is hard rock, and wears no faster than this slope
    const float cellSize = workingCell * static_cast<float>(options.factor);
    const Grid<float> before = reduce(heights, options.factor);
    const Grid<float> rates = reduce(retreat, options.factor);
    const Grid<float> sides(before.size(), options.sides);
    const float perRound = 1 / (cellSize * static_cast<float>(options.rounds));
    Grid<float> ground = before;
    for (int round = 0; round < options.rounds; ++round) {
        const auto [network, area] = routeStreams(ground, cellSize, random.at(round), progress);
        for (const int cell : network.order)
            if (const float below = ground[network.receivers[cell]]; below < ground[cell]) {
                const float pull = perRound * rates[cell] * std::sqrt(std::min(area[cell], options.largestArea)) /
                                   network.stepLength(cell);
                ground[cell] -= std::min(ground[cell] - below, cliff * cellSize) * pull / (1 + pull);
            }
        if (round % 2 == 1) {
            // Only the cut is widened, so that cliffs which were there before still stand.
            addTo(ground, before, -1);
            ground = limitSlopes(std::move(ground), sides, cellSize);
            addTo(ground, before);
        }
    }
    addTo(ground, before, -1);
    if (options.factor > 1) {
        // The warp hides the steps of the coarser grid.
        const auto factor = static_cast<float>(options.factor);
        ground = warped(enlarge(ground, options.factor, heights.size()), 1.5F * factor, 0.3F * factor, random.at(-1));
    }
    addTo(heights, ground);
    return heights;
}

Grid<float> cutChannels(Grid<float> heights, float depth, Random random, const Progress& progress)
{
    constexpr float banks = 0.16F;
    const auto [network, area] = routeStreams(heights, workingCell, random, progress);
    const auto bedOf = [&](float height, float drained) {
        return height - depth * smoothstep(-1.5F, 3, std::log(drained));
    };
    Grid<float> cut = lowestUpstream(mapCells(bedOf, heights, area), network);
    addTo(cut, heights, -1);
    // Banks steepen with the depth of the cut, so that a breached dam becomes a gorge and does not sink its hillsides.
    const Grid<float> sides = mapCells([](float nearby) { return banks - nearby / 6; }, blur(cut, 3));
    cut = limitSlopes(std::move(cut), sides, workingCell);
    addTo(heights, cut);
    return heights;
}

} // namespace ridgeline::simulation
