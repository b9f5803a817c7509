#include "core/skyline/measure.h"

#include "core/grid/resample.h"
#include "core/skyline/ceiling.h"

namespace ridgeline::skyline {

ColumnValues overshootOf(const Grid<float>& heights, const Crest& crest, const PolarCamera& camera)
{
    constexpr int samplesEachWay = 12;
    constexpr float stride = 0.25F; // cells
    ColumnValues overshoot = crest.slopes;
    for (int column = overshoot.first; column < overshoot.end(); ++column) {
        const Vec2 direction = camera.directionOf(static_cast<float>(column));
        overshoot[column] = -1e9F;
        for (int sample = -samplesEachWay; sample <= samplesEachWay; ++sample) {
            const float distance = crest.distances[column] + stride * static_cast<float>(sample);
            overshoot[column] = std::max(overshoot[column], sampleBilinear(heights, camera.eye + direction * distance) -
                                                                camera.heightAt(crest.slopes[column], distance));
        }
    }
    return overshoot;
}

float metShareOf(const Grid<float>& heights, const Plan& plan, const Crest& crest)
{
    const PolarCamera& camera = plan.cameras[crest.view];
    const ColumnValues hiding = slopesInFront(plan, crest, crest.slopes.first, crest.slopes.end());
    int tried = 0;
    int met = 0;
    for (int column = crest.slopes.first; column < crest.slopes.end(); column += 1 + crest.slopes.count() / 64) {
        if (hiding[column] > crest.slopes[column])
            continue;
        const Vec2 direction = camera.directionOf(static_cast<float>(column));
        const Limits span = camera.mapRange(column);
        const float end = std::min(span.most, crest.distances[column] + hiddenDepth(crest.distances[column]) / 2);
        float horizon = -1e9F;
        for (int sample = 1; span.least + 0.4F * static_cast<float>(sample) < end; ++sample) {
            const float distance = span.least + 0.4F * static_cast<float>(sample);
            horizon =
                std::max(horizon, camera.slopeTo(sampleBilinear(heights, camera.eye + direction * distance), distance));
        }
        ++tried;
        met += std::abs(horizon - crest.slopes[column]) <= 2 * camera.pixel ? 1 : 0;
    }
    return tried == 0 ? 0 : static_cast<float>(met) / static_cast<float>(tried);
}

} // namespace ridgeline::skyline
