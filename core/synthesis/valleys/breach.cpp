#include "core/synthesis/valleys/breach.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/synthesis/valleys/floors.h"
#include "core/synthesis/valleys/grading.h"

#include <array>

namespace ridgeline {
namespace {

// A blurred change falls a little short, so each list of passes repeats its work with less and less blur.

/// The trunk valleys are graded first, on coarse cells, with the sketched ridges as divides.
constexpr std::array trunkPasses{GradingPass{.block = 4, .softness = 1.5F, .leastFall = 0.25F},
                                 GradingPass{.block = 4, .softness = 0.8F, .erosion = 0.2F, .leastFall = 0.4F},
                                 GradingPass{.block = 4, .softness = 0.5F, .leastFall = 0.6F}};
/// The small streams follow. The last pass opens what is still closed, cell by cell.
constexpr std::array streamPasses{
    GradingPass{.block = 2, .smoothing = 1, .softness = 1, .bankLength = 6, .leastFall = 0.5F},
    GradingPass{.block = 2, .smoothing = 0.6F, .softness = 0.5F, .bankLength = 4, .leastFall = 0.45F},
    GradingPass{.block = 1, .softness = 0.35F, .laysFloors = true}, GradingPass{.block = 1}};
/// A guide or a plan has no small streams, and takes these instead.
constexpr std::array coarsePasses{GradingPass{.block = 4, .softness = 1.5F, .leastFall = 0.3F},
                                  GradingPass{.block = 4, .softness = 0.8F, .leastFall = 0.3F},
                                  GradingPass{.block = 4, .leastFall = 0.3F}};

/// The same pass for valleys that have their own steps. Their trunks are tilted less, since that tilts whole plains.
GradingPass gentler(GradingPass pass)
{
    pass.erosion = 0;
    if (pass.block == trunkPasses.front().block)
        pass.leastFall *= 0.7F;
    return pass;
}

/// Gentle grading lays only a thin bed, since more would bury the floors that its rivers have already.
FloorOptions floorsFor(const BreachOptions& options)
{
    if (options.gentle)
        return {.plainShare = options.plainShare, .leastArea = 120, .mostArea = 1200, .softness = 0.6F};
    return {.plainShare = options.plainShare};
}

/// Cells of the heights along one cell of the grid that a pass works on.
int factorOf(const GradingPass& pass, const BreachOptions& options)
{
    return std::max(1, pass.block / options.cell);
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

/// Runs one pass on heights whose cells are `options.cell` wide, and returns the network that it followed.
FlowNetwork grade(Grid<float>& heights, const Grid<FlowRole>& roles, GradingPass pass, const BreachOptions& options,
                  const Progress& progress)
{
    if (options.gentle)
        pass = gentler(pass);
    const int factor = factorOf(pass, options);
    // A pass with no blur is the last of its list, and must not take a gorge for a dam.
    const Grid<float> ground =
        pass.softness == 0 ? lowestInBlocks(heights, factor) : blur(reduce(heights, factor), pass.smoothing);
    FlowNetwork network = routeFlow(ground, roles, progress);
    // A hollow that outlasts the smoothing is too wide to be tolerated, however shallow.
    const float toleratedDepth = pass.smoothing > 0 ? 0 : options.toleratedDepth;
    Grid<float> change = changeToGrade(ground, lowestInBlocks(options.freedom, factor), network, pass,
                                       factor * options.cell, toleratedDepth);
    if (pass.laysFloors && options.cell == 1)
        addTo(change, changeToLayFloors(mapCells(std::plus<>(), ground, change), network, floorsFor(options)));
    if (factor > 1)
        change = enlarge(change, factor, heights.size());
    addTo(heights, options.freedom.empty() ? change : mapCells(std::multiplies<>(), change, options.freedom));
    return network;
}

} // namespace

Grid<float> breachHollows(Grid<float> heights, const Strokes& strokes, const BreachOptions& options,
                          const Progress& progress)
{
    const bool fine = options.cell < trunkPasses.front().block;
    std::vector<Rect> sinks;
    for (const GradingPass& pass : fine ? trunkPasses : coarsePasses) {
        const int factor = factorOf(pass, options);
        Grid<FlowRole> roles = flowRoles(strokes, factor * options.cell);
        markInletsAndOutlets(roles, options, factor, strokes.step);
        sinks = sinksOf(grade(heights, roles, pass, options, progress), roles, factor);
    }
    for (std::size_t index = 0; fine && index < streamPasses.size(); ++index) {
        progress.report(static_cast<float>(index + 1) / static_cast<float>(streamPasses.size() + 1));
        const int factor = factorOf(streamPasses[index], options);
        Grid<FlowRole> roles = rolesWithSinks(reducedSize(heights.size(), factor), sinks, factor);
        markInletsAndOutlets(roles, options, factor, strokes.step);
        grade(heights, roles, streamPasses[index], options, progress);
    }
    progress.report(1);
    return heights;
}

Grid<float> breachTile(Grid<float> heights, const BreachOptions& options, const Progress& progress)
{
    const auto roleOf = [](std::uint8_t outlet) { return outlet ? FlowRole::Outlet : FlowRole::Land; };
    for (const GradingPass& pass : streamPasses)
        grade(heights, mapCells(roleOf, anyInBlocks(options.outlets, pass.block)), pass, options, progress);
    return heights;
}

} // namespace ridgeline
