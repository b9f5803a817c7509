#include "core/synthesis/generate/finishing.h"

#include "core/analysis/octaves.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/strokes/prominence.h"

#include <array>

namespace ridgeline {

Grid<float> restoreRoughness(const Grid<float>& heights, const Exemplar& exemplar, const Mask& where)
{
    return matchOctaves(heights, exemplar.roughness, where,
                        std::vector(exemplar.roughness.size(), Limits{0.85F, 1.2F}));
}

Grid<float> restoreUsualRoughness(const Grid<float>& heights)
{
    return scaleOctaves(heights, 1, std::array{1.07F, 1.07F, 1.07F});
}

Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar)
{
    const float least = leastProminence * exemplar.localRelief;
    return enlarge(missingProminence(reduce(heights, strokes.step), strokes, least), strokes.step, heights.size());
}

float toleratedHollowDepth(const Grid<float>& heights)
{
    return 0.002F * rangeOf(heights).span();
}

} // namespace ridgeline
