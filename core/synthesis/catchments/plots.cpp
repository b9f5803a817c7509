#include "core/synthesis/catchments/plots.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"

namespace ridgeline::catchments {
namespace {

constexpr float guideBlur = 1.5F; ///< plots. The guide's own gullies are not to be matched
constexpr float strokeWeight = 2; ///< how much more the guide counts along a stroke

} // namespace

Grid<Plot> plotsOf(const patch::Canvas& canvas, const Mask& wanted, const FlowTree& streams, const Strokes& strokes,
                   const Source& source)
{
    const auto isOpen = [](patch::Cover cover, std::uint8_t needed) { return cover == patch::Cover::Empty && needed; };
    const Mask open = anyInBlocks(maskOf(isOpen, canvas.cover, wanted), block);
    const Grid<float> heights = mapCells([&](int node) { return streams.nodes[node].height; }, streams.nodeAt);
    const Grid<float> guide = blur(heights, guideBlur);
    const Grid<float> steepness =
        matchHistogram(steepnessOf(heights), Distribution(source.steepness, source.usable), open);
    const Grid<float> toRidge = distanceToLines(strokes.ridges, strokes);
    const Grid<float> toValley = distanceToLines(strokes.valleys, strokes);
    return tabulate(heights.size(), [&](int x, int y) {
        return Plot{.guide = guide(x, y),
                    .steepness = steepness(x, y),
                    .weight = 1 + strokeWeight * smoothstep(8, 2, std::min(toRidge(x, y), toValley(x, y))),
                    .crest = smoothstep(3, 1, toRidge(x, y)),
                    .height = heights(x, y),
                    .area = open(x, y) ? 0 : streams.nodes[streams.nodeAt(x, y)].area,
                    .fixed = !open(x, y)};
    });
}

Grid<float> distanceToLines(const FeatureGraph& lines, const Strokes& strokes)
{
    return distanceTransform(anyInBlocks(rasterise(lines, strokes.paint.size()), block / strokes.step)).distance;
}

} // namespace ridgeline::catchments
