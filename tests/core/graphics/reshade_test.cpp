#include "core/graphics/reshade.h"

#include "core/grid/parallel.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::testing {
namespace {

TEST(Reshade, MendingWhatChangedGivesThePictureThatIsShadedAfresh)
{
    const HeightField hills = simulatedHills({200, 160}, 1);
    const ReliefScale scale = reliefScaleOf(hills);
    for (int trial = 0; trial < 18; ++trial) {
        const Random random = Random(2).at(trial);
        const Mask dry(hills.heights.size());
        const Grid<Rgb> green(trial % 2 == 0 ? Size{40, 32} : Size{500, 400}, {60, 140, 70});
        Grid<float> heights = hills.heights;
        Mask water = dry;
        Grid<Rgb> colours = green;
        const auto blot = [&](auto& grid, auto value) { grid[random.below(grid.count())] = value; };
        if (trial % 3 == 0)
            blot(heights, 5000.0F);
        else if (trial % 3 == 1)
            blot(water, 1);
        else
            blot(colours, Rgb{255, 0, 0});

        const Rect pixels = pixelsToReshade({hills.heights, dry, green}, {heights, water, colours});
        EXPECT_LT(pixels.size().longer(), 70) << trial;
        Grid<Rgb> picture = shadeRelief(hills.heights, scale, dry, green);
        picture.paste(shadeWindow({heights, water, colours}, scale, pixels), pixels.left, pixels.top);
        EXPECT_TRUE(picture == shadeRelief(heights, scale, water, colours)) << trial;
    }
}

} // namespace
} // namespace ridgeline::testing
