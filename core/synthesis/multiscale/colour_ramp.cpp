#include "core/synthesis/multiscale/colour_ramp.h"

#include "core/graphics/surface_map.h"
#include "core/grid/gradient.h"
#include "core/grid/resample.h"

namespace ridgeline::multiscale {
namespace {

constexpr int rampSteps = 16;
constexpr std::array plainRamp{Rgb{96, 110, 72}, Rgb{132, 124, 92}, Rgb{150, 142, 130}};

/// Maps a rank from -1 to 1 to a position on the ramp, from 0 to 1.
float shareOf(float rank)
{
    return std::clamp((rank + 1) / 2, 0.0F, 1.0F);
}

} // namespace

ColourRamp::ColourRamp(const StackLevel& stackLevel)
{
    if (stackLevel.values.size() < colouredPlanes) {
        ramps_ = tabulate(
            {3, 3}, [](int step, int channel) { return static_cast<float>(plainRamp[step].*rgbChannels[channel]); });
        return;
    }
    ramps_ = tabulate({rampSteps, 3}, [&](int step, int channel) {
        // The weights never reach zero, so an altitude that the example lacks takes after the nearest.
        double sum = 0;
        double total = 0;
        for (std::size_t index = 0; index < stackLevel.treeCells.size();
             index += 1 + stackLevel.treeCells.size() / 4000) {
            const int cell = stackLevel.treeCells[index];
            const float apart =
                shareOf(stackLevel.altitudes.rankOf(stackLevel.values.front()[cell])) * (rampSteps - 1) -
                static_cast<float>(step);
            const double weight = 1 / square(square(1 + square(apart)));
            sum += weight * stackLevel.values[1 + channel][cell];
            total += weight;
        }
        return static_cast<float>(sum / total);
    });
}

float ColourRamp::at(int channel, float rank) const
{
    return sampleBilinear(ramps_,
                          {shareOf(rank) * static_cast<float>(ramps_.width() - 1), static_cast<float>(channel)});
}

void tintByRelief(std::span<Grid<float>> planes, const Grid<float>& share, float cellSize)
{
    const Grid<float>& heights = planes.front();
    forEachRow(heights.size(), [&](int y) {
        for (int x = 0; x < heights.width(); ++x) {
            const float around = (heights.clamped(x - 2, y) + heights.clamped(x + 2, y) + heights.clamped(x, y - 2) +
                                  heights.clamped(x, y + 2)) /
                                 4;
            const float light = 1 + 0.25F * share(x, y) * std::tanh(4 * (heights(x, y) - around) / cellSize);
            const float bare = 0.7F * share(x, y) * smoothstep(0.15F, 0.8F, length(riseAt(heights, x, y)) / cellSize);
            for (int channel = 0; channel < 3; ++channel) {
                float& level = planes[1 + channel](x, y);
                level = light * std::lerp(level, static_cast<float>(plainRamp.back().*rgbChannels[channel]), bare);
            }
        }
    });
}

} // namespace ridgeline::multiscale
