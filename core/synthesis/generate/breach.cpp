#include "core/synthesis/generate/breach.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"

#include <array>
#include <limits>
#include <numbers>

namespace ridgeline {
namespace {

constexpr float siltShare = 0.35F; ///< the share of a hollow's depth that is filled rather than cut
constexpr float bankLength = 3;    ///< blocks over which a cut fades up the banks

struct Pass {
    int block; ///< terrain cells along a block; never less than one cell of the heights
    /// Blur of the change, in blocks. A blurred cut is not quite deep enough, so the last pass has none.
    float softness;
};

constexpr std::array passes{Pass{4, 1.5F}, Pass{4, 0.8F}, Pass{2, 0.8F}, Pass{2, 0.5F}, Pass{1, 0}};

/// Downsamples by taking the minimum of each block, which keeps a narrow gorge open where a mean would dam it.
Grid<float> lowestInBlocks(const Grid<float>& heights, int factor)
{
    return tabulate(reducedSize(heights.size(), factor), [&](int x, int y) {
        float lowest = heights(x * factor, y * factor);
        for (int dy = 0; dy < factor; ++dy)
            for (int dx = 0; dx < factor; ++dx)
                lowest = std::min(lowest, heights.clamped(x * factor + dx, y * factor + dy));
        return lowest;
    });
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
    constexpr float huge = std::numeric_limits<float>::max();
    const auto whereFixed = [&](const Grid<float>& values, float elsewhere) {
        return mapCells([&](float value, float free) { return free < 1 ? value : elsewhere; }, values, freedom);
    };
    const auto higher = [&](float own, float sill) { return std::max(own, sill - toleratedDepth); };
    const Grid<float> dams = mapCells([](float ground, float upstream) { return std::min(ground, upstream); }, heights,
                                      lowestUpstream(whereFixed(heights, huge), network));
    const Grid<float> filled = mapCells(higher, heights, waterLevels(whereFixed(dams, -huge), network));
    Plan plan = planFreely(filled, waterLevels(dams, network), network, toleratedDepth);
    plan.bed = mapCells(higher, plan.bed, waterLevels(whereFixed(heights, -huge), network));
    return plan;
}

Grid<float> changeToDrain(const Grid<float>& heights, const Grid<float>& freedom, const FlowNetwork& network,
                          float toleratedDepth)
{
    Plan plan = freedom.empty() ? planFreely(heights, waterLevels(heights, network), network, toleratedDepth)
                                : planAroundFixed(heights, freedom, network, toleratedDepth);
    Grid<float> silted = std::move(plan.silted);
    Grid<float> cut = mapCells([&](float ground, float bed) { return std::max(0.0F, ground - bed - toleratedDepth); },
                               silted, plan.bed);

    const float straight = std::exp(-1 / bankLength);
    const float diagonal = std::exp(-std::numbers::sqrt2_v<float> / bankLength);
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

/// The blocks at the bottoms of the basins that divides close.
std::vector<Rect> sinksOf(const FlowNetwork& network, const Grid<FlowRole>& roles, int factor)
{
    std::vector<Rect> sinks;
    for (int y = 0; y < roles.height(); ++y)
        for (int x = 0; x < roles.width(); ++x)
            if (roles(x, y) != FlowRole::Outlet && network.receivers(x, y) == roles.indexOf(x, y))
                sinks.push_back({x * factor, y * factor, (x + 1) * factor, (y + 1) * factor});
    return sinks;
}

/// Flow roles for the fine passes, which have no divides and keep basins closed by making their sinks outlets. A
/// sketched line is only near the real crest. At fine scale it would act as a wall along the hillside, and draining the
/// strip behind it would cut a slot through the crest.
Grid<FlowRole> rolesWithSinks(Size size, const std::vector<Rect>& sinks, int factor)
{
    Grid<FlowRole> roles = openEdges(size);
    for (const Rect sink : sinks)
        for (int y = sink.top / factor; y < std::min(sink.bottom / factor, size.height); ++y)
            for (int x = sink.left / factor; x < std::min(sink.right / factor, size.width); ++x)
                roles(x, y) = FlowRole::Outlet;
    return roles;
}

/// Closes the edge at the options' inlets, and marks their outlets.
void markInletsAndOutlets(Grid<FlowRole>& roles, const BreachOptions& options, int factor, int step)
{
    const int cells = factor * options.cell;
    for (int y = 0; y < roles.height() && !options.inlets.empty(); ++y)
        for (int x = 0; x < roles.width(); x += y == 0 || y == roles.height() - 1 ? 1 : roles.width() - 1)
            if (options.inlets.clamped(x * cells / step, y * cells / step))
                roles(x, y) = FlowRole::Land;
    const Mask outlets = anyInBlocks(options.outlets, factor);
    for (int cell = 0; cell < outlets.count(); ++cell)
        roles[cell] = outlets[cell] ? FlowRole::Outlet : roles[cell];
}

} // namespace

Grid<float> breachHollows(Grid<float> heights, const Strokes& strokes, const BreachOptions& options,
                          const Progress& progress)
{
    std::vector<Rect> sinks;
    for (const Pass& pass : passes) {
        if (pass.block == 2 && options.cell > 2)
            continue; // on cells this coarse, the pass would repeat the previous one
        const int factor = std::max(1, pass.block / options.cell);
        const bool coarse = pass.block == passes.front().block || options.cell >= passes.front().block;
        Grid<FlowRole> roles = coarse ? flowRoles(strokes, factor * options.cell)
                                      : rolesWithSinks(reducedSize(heights.size(), factor), sinks, factor);
        markInletsAndOutlets(roles, options, factor, strokes.step);
        const auto change = [&](const Grid<float>& blocks) {
            const FlowNetwork network = routeFlow(blocks, roles, progress);
            if (coarse)
                sinks = sinksOf(network, roles, factor);
            Grid<float> exact =
                changeToDrain(blocks, lowestInBlocks(options.freedom, factor), network, options.toleratedDepth);
            return pass.softness > 0 ? blur(exact, pass.softness) : std::move(exact);
        };
        const Grid<float> wanted =
            factor == 1 ? change(heights) : enlarge(change(lowestInBlocks(heights, factor)), factor, heights.size());
        if (options.freedom.empty())
            addTo(heights, wanted);
        else
            addTo(heights, mapCells(std::multiplies<>(), wanted, options.freedom));
        progress.report(1 / static_cast<float>(pass.block));
    }
    return heights;
}

Grid<float> changeToDrain(const Grid<float>& heights, const Grid<FlowRole>& roles, float toleratedDepth,
                          const Progress& progress)
{
    return changeToDrain(heights, {}, routeFlow(heights, roles, progress), toleratedDepth);
}

} // namespace ridgeline
