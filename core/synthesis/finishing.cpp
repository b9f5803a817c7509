#include "core/synthesis/finishing.h"

#include "core/analysis/octaves.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/prominence.h"

#include <array>

namespace ridgeline {

Grid<float> restoreRoughness(const Grid<float>& heights, const Exemplar& exemplar, const Mask& where)
{
    std::vector<float> gains = octaveStrengths(heights, 1, static_cast<int>(exemplar.roughness.size()), where);
    // Octaves overlap, so each moves by less than its gain; the power makes up for that.
    for (std::size_t octave = 0; octave < gains.size(); ++octave)
        gains[octave] = std::clamp(std::pow(exemplar.roughness[octave] / (gains[octave] + 1e-9F), 1.25F), 0.85F, 1.2F);
    return scaleOctaves(heights, 1, gains);
}

Grid<float> restoreUsualRoughness(const Grid<float>& heights)
{
    return scaleOctaves(heights, 1, std::array{1.07F, 1.07F, 1.07F});
}

Grid<float> finalProminence(const Grid<float>& heights, const Strokes& strokes, const Exemplar& exemplar)
{
    constexpr float leastProminence = 0.8F; // in the example's local relief
    const float least = leastProminence * exemplar.localRelief;
    return enlarge(missingProminence(reduce(heights, strokes.step), strokes, least), strokes.step, heights.size());
}

float puddleDepth(const Grid<float>& heights)
{
    return 0.002F * rangeOf(heights).span();
}

} // namespace ridgeline
