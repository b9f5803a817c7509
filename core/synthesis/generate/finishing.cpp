#include "core/synthesis/generate/finishing.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/strokes/prominence.h"

namespace ridgeline {

Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar)
{
    const float least = leastProminence * exemplar.localRelief;
    return enlarge(missingProminence(reduce(heights, strokes.step), strokes, least), strokes.step, heights.size());
}

Grid<float> finalRidgeHeights(const Grid<float>& heights, const BaseTerrain& baseTerrain, const Strokes& strokes)
{
    const auto hasHeight = [](float paint, float metres) { return paint > 0 && metres > 0; };
    const Grid<float> distance = distanceTransform(maskOf(hasHeight, strokes.paint, baseTerrain.ridgeHeights)).distance;
    const Grid<float> missing =
        blur(mapCells(std::minus<>(), reduce(baseTerrain.heights, strokes.step), heights), 0.3F * strokes.flank);
    return mapCells([&](float change, float away) { return change * smoothstep(5, 3, away / strokes.flank); }, missing,
                    distance);
}

float toleratedHollowDepth(const Grid<float>& heights)
{
    return 0.002F * rangeOf(heights).span();
}

} // namespace ridgeline
