#include "core/silhouette/measure.h"

#include "core/grid/resample.h"
#include "core/silhouette/ceiling.h"

namespace ridgeline::silhouette {

Strip overshootOf(const Grid<float>& heights, const Crest& crest, const Outlook& outlook)
{
    constexpr int samplesEachWay = 12;
    constexpr float stride = 0.25F; // cells
    Strip overshoot = crest.slopes;
    for (int column = overshoot.first; column < overshoot.end(); ++column) {
        const Vec2 direction = outlook.directionOf(static_cast<float>(column));
        overshoot[column] = -1e9F;
        for (int sample = -samplesEachWay; sample <= samplesEachWay; ++sample) {
            const float distance = crest.distances[column] + stride * static_cast<float>(sample);
            overshoot[column] =
                std::max(overshoot[column], sampleBilinear(heights, outlook.eye + direction * distance) -
                                                outlook.heightAt(crest.slopes[column], distance));
        }
    }
    return overshoot;
}

float metShareOf(const Grid<float>& heights, const Plan& plan, const Crest& crest)
{
    const Outlook& outlook = plan.outlooks[crest.view];
    const Strip hiding = slopesInFront(plan, crest, crest.slopes.first, crest.slopes.end());
    int tried = 0;
    int met = 0;
    for (int column = crest.slopes.first; column < crest.slopes.end(); column += 1 + crest.slopes.count() / 64) {
        if (hiding[column] > crest.slopes[column])
            continue;
        const Vec2 direction = outlook.directionOf(static_cast<float>(column));
        const Limits span = outlook.overMap(column);
        const float end = std::min(span.most, crest.distances[column] + hiddenDepth(crest.distances[column]) / 2);
        float horizon = -1e9F;
        for (int sample = 1; span.least + 0.4F * static_cast<float>(sample) < end; ++sample) {
            const float distance = span.least + 0.4F * static_cast<float>(sample);
            horizon = std::max(horizon,
                               outlook.slopeTo(sampleBilinear(heights, outlook.eye + direction * distance), distance));
        }
        ++tried;
        met += std::abs(horizon - crest.slopes[column]) <= 2 * outlook.pixel ? 1 : 0;
    }
    return tried == 0 ? 0 : static_cast<float>(met) / static_cast<float>(tried);
}

} // namespace ridgeline::silhouette
