#include "core/synthesis/valleys/cuts.h"

#include "core/grid/parallel.h"

#include <limits>
#include <numbers>

namespace ridgeline {
namespace {

constexpr float siltShare = 0.35F; ///< the share of a hollow's depth that is filled, rather than cut out of its dam

constexpr float huge = std::numeric_limits<float>::max();

Grid<float> whereFixed(const Grid<float>& values, const Grid<float>& freedom, float elsewhere)
{
    return mapCells([&](float value, float free) { return free < 1 ? value : elsewhere; }, values, freedom);
}

/// The ground with its hollows partly silted up, and the bed that would drain it.
struct Plan {
    Grid<float> silted;
    Grid<float> bed;
};

Plan planFreely(const Grid<float>& heights, const Grid<float>& water, const FlowNetwork& network, float toleratedDepth)
{
    const auto silt = [&](float ground, float level) {
        return ground + siltShare * std::max(0.0F, level - ground - toleratedDepth);
    };
    Grid<float> silted = mapCells(silt, heights, water);
    Grid<float> bed = lowestUpstream(silted, network);
    return {std::move(silted), std::move(bed)};
}

/// Plans drainage where some ground is fixed. No cut can drain a cell below the highest fixed ground on its way out, so
/// what lies behind such a sill is filled. The fill never rises above fixed ground further upstream, which would be
/// left at the bottom of a pit.
Plan planAroundFixed(const Grid<float>& heights, const Grid<float>& freedom, const FlowNetwork& network,
                     float toleratedDepth)
{
    const auto higher = [&](float own, float sill) { return std::max(own, sill - toleratedDepth); };
    const Grid<float> dams = mapCells([](float ground, float upstream) { return std::min(ground, upstream); }, heights,
                                      lowestUpstream(whereFixed(heights, freedom, huge), network));
    const Grid<float> filled = mapCells(higher, heights, waterLevels(whereFixed(dams, freedom, -huge), network));
    Plan plan = planFreely(filled, waterLevels(dams, network), network, toleratedDepth);
    plan.bed = mapCells(higher, plan.bed, waterLevels(whereFixed(heights, freedom, -huge), network));
    return plan;
}

} // namespace

Grid<float> changeToDrain(const Grid<float>& heights, const Grid<float>& freedom, const FlowNetwork& network,
                          CutOptions options)
{
    const float toleratedDepth = options.toleratedDepth;
    Plan plan = freedom.empty() ? planFreely(heights, waterLevels(heights, network), network, toleratedDepth)
                                : planAroundFixed(heights, freedom, network, toleratedDepth);
    Grid<float> silted = std::move(plan.silted);
    Grid<float> cut = mapCells([&](float ground, float bed) { return std::max(0.0F, ground - bed - toleratedDepth); },
                               silted, plan.bed);

    const float straight = std::exp(-1 / options.bankLength);
    const float diagonal = std::exp(-std::numbers::sqrt2_v<float> / options.bankLength);
    for (const int cell : network.order) {
        const int receiver = network.receivers[cell];
        const float faded = cut[receiver] * (network.stepLength(cell) > 1 ? diagonal : straight);
        // The cut never spreads below the new bed, or the hollow behind a dam would sink with the dam.
        const float spread = std::min(faded, silted[cell] - silted[receiver] + cut[receiver]);
        cut[cell] = std::max(cut[cell], spread > 1e-6F ? spread : 0); // denormal numbers are very slow
    }
    addTo(silted, cut, -1);
    addTo(silted, heights, -1);
    return silted;
}

Grid<float> roomToRise(const Grid<float>& heights, const Grid<float>& freedom, const FlowNetwork& network)
{
    Grid<float> ceiling = lowestUpstream(whereFixed(heights, freedom, huge), network);
    const Grid<float> water = waterLevels(heights, network);
    for (const int cell : network.order)
        if (water[cell] > heights[cell])
            ceiling[cell] = std::min(ceiling[cell], ceiling[network.receivers[cell]]);
    return mapCells([](float top, float ground) { return std::max(0.0F, top - ground); }, ceiling, heights);
}

} // namespace ridgeline
