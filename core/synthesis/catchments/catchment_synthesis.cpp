#include "core/synthesis/catchments/catchment_synthesis.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/synthesis/catchments/growth.h"
#include "core/synthesis/catchments/painting.h"
#include "core/synthesis/catchments/trunks.h"

namespace ridgeline::catchments {
namespace {

constexpr float reachInRadii = 6; ///< how far a piece may go from its mouth, in the radii of patches
constexpr float looseReach = 80;  ///< cells of blur: wider forms come from the guide
constexpr float closeReach = 16;
constexpr int trunkArea = 3000;     ///< plots: a river with such a catchment is a trunk, though nobody drew it
constexpr int drawnTrunkArea = 100; ///< and so is one with this catchment, under a valley stroke

/// The reaches of the trunk valleys that have any ground to cover. None is longer than the example can supply.
std::vector<Reach> trunksOf(const Grid<Plot>& plots, const FlowTree& streams, const Strokes& strokes,
                            const Source& source, float reach)
{
    const auto isTrunk = [&](int node, float toValley) {
        return streams.nodes[node].area > (toValley < 2 ? drawnTrunkArea : trunkArea);
    };
    const float exampleSide = std::sqrt(static_cast<float>(countMarked(source.usable)));
    std::vector<Reach> reaches =
        findReaches(streams, maskOf(isTrunk, streams.nodeAt, distanceToLines(strokes.valleys, strokes)),
                    static_cast<int>(std::min(0.8F * reach, 0.4F * exampleSide)));
    std::erase_if(reaches, [&](const Reach& nodes) {
        return std::ranges::all_of(nodes, [&](const FlowTree::Node& node) { return plots[node.cell].fixed; });
    });
    return reaches;
}

} // namespace

patch::Canvas synthesise(const Source& source, const Strokes& strokes, const patch::Canvas& canvas, const Mask& wanted,
                         Following following, Random random, const Progress& progress)
{
    if (source.mouths.empty())
        return canvas;
    const float reach = reachInRadii * canvas.radius / block;
    const Grid<FlowRole> roles = flowRoles(strokes, block);
    const Grid<float> heights = reduce(canvas.heights, block);
    const FlowTree streams(heights, routeFlow(heights, roles, progress));
    Grid<Plot> plots = plotsOf(canvas, wanted, streams, strokes, source);
    const std::vector<Reach> trunks = trunksOf(plots, streams, strokes, source, reach);
    reserveTrunks(plots, trunks);

    Mosaic mosaic(source, std::move(plots), reach);
    layTrunks(mosaic, trunks, random.at(0), progress.part(0.05F, 0.25F));
    growCatchments(mosaic, roles, random.at(1), progress.part(0.25F, 0.75F));
    return paintPieces(canvas, mosaic.pieces(), source, following == Following::Loose ? looseReach : closeReach,
                       progress.part(0.75F, 1));
}

} // namespace ridgeline::catchments
