#include "core/synthesis/generate/finishing.h"

#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/strokes/prominence.h"

namespace ridgeline {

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
