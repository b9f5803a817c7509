#include "core/project/painting/stroke_overlay.h"

#include "core/grid/parallel.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// A ridge in the west and a valley in the east, with bare ground between.
Sketch bands()
{
    return tabulate({30, 4}, [](int x, int) { return static_cast<std::int8_t>((1 - x / 10) * fullStroke); });
}

TEST(StrokeOverlay, LetsTheLandShowThroughEachKindOfStroke)
{
    const Grid<OverlayPixel> overlay = drawStrokeOverlay(bands(), {.pixels = {30, 4}});
    EXPECT_EQ(overlay(3, 1).colour, ridgeColour);
    EXPECT_EQ(overlay(26, 1).colour, valleyColour);
    EXPECT_GT(overlay(3, 1).opacity, 0);
    EXPECT_LT(overlay(3, 1).opacity, 64);
    EXPECT_EQ(overlay(15, 1).opacity, 0);
}

TEST(StrokeOverlay, KeepsTheOutlineWhenZoomedOut)
{
    for (const float first : {0.0F, 0.7F, 1.5F, 2.2F}) {
        const auto overlay = drawStrokeOverlay(bands(), {.pixels = {5, 1}, .first = {first, 0}, .step = {3, 3}});
        EXPECT_GT(std::ranges::max(overlay, {}, &OverlayPixel::opacity).opacity, 100) << first;
    }
}

TEST(StrokeOverlay, KeepsTheOutlineThinAtAnyZoom)
{
    for (const int zoom : {4, 16, 64}) {
        const float step = 1 / static_cast<float>(zoom);
        const auto overlay = drawStrokeOverlay(bands(), {.pixels = {15 * zoom, 1}, .step = {step, step}});
        const auto isBold = [](OverlayPixel pixel) { return pixel.opacity > 128; };
        EXPECT_EQ(std::ranges::count_if(overlay, isBold), 1) << zoom;
        EXPECT_TRUE(isBold(overlay(19 * zoom / 2, 0))) << zoom;
    }
}

} // namespace
} // namespace ridgeline
