#include "core/synthesis/catchments/source.h"

#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::catchments {

std::span<const Source::Mouth> Source::mouthsLike(int area) const
{
    constexpr std::ptrdiff_t leastShare = 12; // a large river chooses among at least one mouth in this many
    const auto first = std::min(std::ranges::lower_bound(mouths, area * 2 / 3, {}, &Mouth::area),
                                mouths.end() - (std::ssize(mouths) + leastShare - 1) / leastShare);
    return {first, std::ranges::upper_bound(mouths, 4 * area, {}, &Mouth::area)};
}

float Source::liftToLevels(const Distribution& heights) const
{
    constexpr int bands = 48;
    const float thickness = (levels.quantile(1) - levels.quantile(0)) / bands;
    const auto shareIn = [&](const Distribution& of, float bottom) {
        return of.rank(bottom + thickness) - of.rank(bottom);
    };
    const auto likeness = [&](float lift) { // Bhattacharyya's coefficient
        float sum = 0;
        for (int band = 0; band < bands; ++band) {
            const float bottom = levels.quantile(0) + static_cast<float>(band) * thickness;
            sum += std::sqrt(std::max(0.0F, shareIn(levels, bottom) * shareIn(heights, bottom - lift)));
        }
        return sum;
    };
    std::vector<float> lifts;
    for (int step = -2 * bands; step <= 2 * bands; ++step)
        lifts.push_back(levels.quantile(0.5F) - heights.quantile(0.5F) + 0.25F * thickness * static_cast<float>(step));
    return std::ranges::max(lifts, {}, likeness);
}

Grid<float> steepnessOf(const Grid<float>& coarseHeights)
{
    constexpr float reach = 3; // coarse cells of blur
    const Grid<float> slopes =
        blur(tabulate(coarseHeights.size(), [&](int x, int y) { return length(riseAt(coarseHeights, x, y)); }), reach);
    return mapCells([mean = meanMagnitude(slopes) + 1e-9F](float slope) { return std::log(0.05F + slope / mean); },
                    slopes);
}

Source prepareSource(const Exemplar& exemplar, const Progress& progress)
{
    const Grid<float> heights = reduce(exemplar.terrain.heights, block);
    Source source{&exemplar};
    source.usable = tabulate(heights.size(), [&](int x, int y) -> std::uint8_t {
        return exemplar.clearance.nearest(fromReduced(cellCentre(x, y), block)) >= 2 * block;
    });
    const Grid<FlowRole> roles =
        mapCells([](std::uint8_t usable) { return usable ? FlowRole::Land : FlowRole::Outlet; }, source.usable);
    // Water is routed below the mean of each block, since the mean would dam a narrow gorge.
    const Grid<float> channels = mapCells([](float mean, float lowest) { return (mean + lowest) / 2; }, heights,
                                          lowestInBlocks(exemplar.terrain.heights, block));
    source.tree = FlowTree(heights, routeFlow(channels, roles, progress));

    const std::vector<FlowTree::Node>& nodes = source.tree.nodes;
    for (int node = 0; node < std::ssize(nodes); ++node)
        if (nodes[node].area >= streamArea && source.usable[nodes[node].cell])
            source.mouths.push_back(
                {node, nodes[node].area,
                 normalised(nodes[source.tree.upTheStream(node, headingSteps)].position - nodes[node].position)});
    std::ranges::stable_sort(source.mouths, {}, &Source::Mouth::area);

    source.levels = Distribution(exemplar.terrain.heights, exemplar.usable);
    source.levelSpan = source.levels.quantile(0.95F) - source.levels.quantile(0.05F) + exemplar.localRelief;
    source.steepness = steepnessOf(heights);
    source.beds = Beds(exemplar.terrain.heights, exemplar.usable);
    return source;
}

} // namespace ridgeline::catchments
