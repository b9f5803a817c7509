#include "core/synthesis/simulation/steady_state.h"

#include "core/grid/distance.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/landslides.h"
#include "core/synthesis/simulation/streams.h"

namespace ridgeline::simulation {
namespace {

/// Where water leaves one level, and at what heights.
struct BaseLevel {
    Grid<FlowRole> roles;
    Grid<float> heights;
};

BaseLevel baseLevelOf(Size size, int factor, const SteadyStateOptions& options)
{
    constexpr float riverRise = 0.025F; // metres between points of the course
    BaseLevel base{options.openEdges ? openEdges(size) : Grid<FlowRole>(size, FlowRole::Land), Grid<float>(size)};
    float level = 0;
    for (const Vec2 point : options.river) {
        level += riverRise;
        if (const Vec2 at = toReduced(point, factor); base.roles.covers(at)) {
            const int cell = base.roles.indexOf(static_cast<int>(std::floor(at.x + 0.5F)),
                                                static_cast<int>(std::floor(at.y + 0.5F)));
            base.roles[cell] = FlowRole::Outlet;
            base.heights[cell] = level;
        }
    }
    return base;
}

/// The heights at which every stream of this network has its steady slope.
Grid<float> gradedHeights(const Grid<float>& present, const Streams& streams, const Grid<float>& hillsides,
                          Grid<float> heights, float cellSize, const SteadyStateOptions& options)
{
    const Grid<float> rises = tabulate(present.size(), [&](int x, int y) {
        // A step counts only for its length along the fall line. Otherwise streams that zigzag would be higher than
        // those that follow the grid, which would capture them.
        const Vec2 step = cellCentre(x, y) - present.positionOf(streams.network.receivers(x, y));
        const float run = std::max(dot(step, normalised(riseAt(present, x, y))), 0.75F * length(step));
        return run * cellSize * hillsides(x, y) /
               (1 + std::pow(streams.area(x, y) / options.channelArea, options.concavity));
    });
    for (const int cell : streams.network.order)
        if (const int below = streams.network.receivers[cell]; below != cell)
            heights[cell] = heights[below] + rises[cell];
    return heights;
}

} // namespace

Grid<float> steadyState(const Grid<float>& hillsides, const SteadyStateOptions& options, Random random,
                        const Progress& progress)
{
    constexpr int coarsest = 16;
    const Size full = hillsides.size();
    Grid<float> heights = smoothNoise(reducedSize(full, coarsest), 2, random.at(0));
    for (int factor = coarsest; factor >= options.finestFactor; factor /= 2) {
        const Size size = reducedSize(full, factor);
        const float cellSize = workingCell * static_cast<float>(factor);
        if (factor < coarsest)
            heights = warped(enlarge(heights, 2, size), 2.5F, 0.7F, random.at(1, factor));
        const Grid<float> slopes = reduce(hillsides, factor);
        // Streams wind between random patches of harder rock. On even rock they would run straight along the grid.
        const Grid<float> patchy = mapCells([](float slope, float noise) { return slope * std::exp(0.4F * noise); },
                                            slopes, smoothNoise(size, 0.8F, random.at(5, factor)));
        const BaseLevel base = baseLevelOf(size, factor, options);
        if (factor == coarsest)
            heights = mapCells(
                [](float noise, float distance) { return noise + 0.5F * distance; }, heights,
                distanceTransform(maskOf([](FlowRole role) { return role == FlowRole::Outlet; }, base.roles)).distance);
        const int rounds = factor > 4 ? 30 : factor > 1 ? 4 * factor : 4;
        for (int round = 0; round < rounds; ++round) {
            heights = mapCells(
                [](float height, FlowRole role, float level) { return role == FlowRole::Outlet ? level : height; },
                heights, base.roles, base.heights);
            const Streams streams = routeStreams(heights, cellSize, random.at(2, factor, round), progress, base.roles);
            // Streams and heights depend on each other, and a full step would oscillate.
            heights = mapCells([](float before, float after) { return (before + after) / 2; }, heights,
                               gradedHeights(heights, streams, factor > options.finestFactor ? patchy : slopes,
                                             base.heights, cellSize, options));
        }
        // Divides that are still on the move are left as steps, which landslides remove.
        heights = limitSlopes(std::move(heights), slopes, cellSize);
        progress.report(static_cast<float>(options.finestFactor) / static_cast<float>(factor));
    }
    if (options.finestFactor > 1)
        heights = enlarge(heights, options.finestFactor, full);
    // Bending the valleys and then their spurs hides what preference for the grid's axes is left.
    return warped(warped(heights, 45, 6, random.at(3)), 7, 0.9F, random.at(4));
}

} // namespace ridgeline::simulation
