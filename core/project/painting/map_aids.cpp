#include "core/project/painting/map_aids.h"

#include "core/analysis/features.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/rivers/raster.h"

namespace ridgeline {

double roundNumberBelow(double value)
{
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    return value >= 5 * power ? 5 * power : value >= 2 * power ? 2 * power : power;
}

float contourInterval(float relief)
{
    return relief > 0 ? static_cast<float>(roundNumberBelow(relief / 10.0)) : 1;
}

Grid<OverlayPixel> drawContours(const Grid<float>& heights, float interval, const OverlayWindow& window)
{
    constexpr Rgb ink{48, 30, 16};
    const Grid<float> levels = tabulate({window.pixels.width + 2, window.pixels.height + 2}, [&](int x, int y) {
        const Vec2 pixel = cellCentre(x - 1, y - 1);
        return sampleBilinear(heights, window.first + Vec2{pixel.x * window.step.x, pixel.y * window.step.y}) /
               interval;
    });
    return tabulate(window.pixels, [&](int x, int y) -> OverlayPixel {
        const float perPixel =
            length({levels(x + 2, y + 1) - levels(x, y + 1), levels(x + 1, y + 2) - levels(x + 1, y)}) / 2;
        if (perPixel == 0)
            return {};
        const float line = std::round(levels(x + 1, y + 1));
        const float distance = std::abs(levels(x + 1, y + 1) - line) / perPixel;
        const float cover = std::clamp(window.outline / 2 + 0.5F - distance, 0.0F, 1.0F);
        const bool index = std::fmod(line, 5.0F) == 0;
        const float opacity = index ? 0.8F : 0.45F * smoothstep(0.6F, 0.2F, perPixel * window.outline);
        return {ink, static_cast<std::uint8_t>(255 * cover * opacity)};
    });
}

Grid<OverlayPixel> drawSteepGround(const HeightField& terrain, float steepest, const OverlayWindow& window)
{
    const auto mostRise = static_cast<float>(steepest * terrain.cellSize);
    return tabulate(window.pixels, [&](int x, int y) -> OverlayPixel {
        const Vec2 cell =
            window.first + Vec2{static_cast<float>(x) * window.step.x, static_cast<float>(y) * window.step.y};
        const auto riseAlong = [&](Vec2 half) {
            return sampleBilinear(terrain.heights, cell + half) - sampleBilinear(terrain.heights, cell - half);
        };
        const float rise = length({riseAlong({1, 0}), riseAlong({0, 1})}) / 2;
        return {{235, 30, 40}, toByte(150 * smoothstep(0.97F, 1.03F, rise / mostRise))};
    });
}

Grid<OverlayPixel> drawRiverOverlay(const RiverNetwork& network, const OverlayWindow& window)
{
    const Vec2 scale{1 / window.step.x, 1 / window.step.y};
    const Vec2 origin{-(window.first.x + 0.5F) * scale.x, -(window.first.y + 0.5F) * scale.y};
    const auto tinted = [](rivers::RiverPixel pixel) {
        if (pixel.cover == 0)
            return OverlayPixel();
        const float foam = 0.25F * static_cast<float>(pixel.foam) / static_cast<float>(pixel.cover);
        return OverlayPixel{{toByte(std::lerp(66.0F, 225.0F, foam)), toByte(std::lerp(120.0F, 240.0F, foam)),
                             toByte(std::lerp(170.0F, 250.0F, foam))},
                            pixel.cover};
    };
    return mapCells(tinted, rivers::drawRivers(network, {scale, origin, allOf(window.pixels)}, window.outline));
}

FeatureGraph featuresToShow(const Grid<float>& heights, const Mask& water, FeatureKind kind, const Progress& progress)
{
    const int factor = std::max(std::clamp(heights.size().shorter() / 96, 1, 4), heights.size().longer() / 256);
    const Mask land = maskOf(std::logical_not<>(), anyInBlocks(water, factor));
    return fromReduced(extractFeatures(reduce(heights, factor), kind, {}, land, progress), factor);
}

} // namespace ridgeline
