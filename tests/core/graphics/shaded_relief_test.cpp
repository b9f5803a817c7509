#include "core/graphics/shaded_relief.h"

#include "core/grid/parallel.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

int brightness(Rgb colour)
{
    return colour.red + colour.green + colour.blue;
}

TEST(ShadedRelief, LightsAConeFromTheNorthWest)
{
    const Grid<float> cone = tabulate({81, 81}, [](int x, int y) { return -5 * std::hypot(x - 40.0F, y - 40.0F); });
    const Grid<Rgb> picture = shadeRelief({cone, 10});
    const int northWest = brightness(picture(25, 25));
    const int northEast = brightness(picture(55, 25));
    EXPECT_GT(northWest, northEast + 50);
    EXPECT_GT(northEast, brightness(picture(55, 55)) + 50);
    EXPECT_NEAR(northEast, brightness(picture(25, 55)), 3);
}

TEST(ShadedRelief, TintsLowlandGreenAndHighlandPale)
{
    const Grid<Rgb> picture = shadeRelief({tabulate({200, 9}, [](int x, int) { return x < 100 ? 0.0F : 900.0F; }), 30});
    const Rgb low = picture(10, 4);
    const Rgb high = picture(190, 4);
    EXPECT_GT(low.green, std::max(low.red, low.blue) + 15);
    EXPECT_GT(std::min({high.red, high.green, high.blue}), 180);
}

TEST(ShadedRelief, DependsOnShapeAndNotOnSize)
{
    const HeightField hills = testing::simulatedHills({70, 50}, 3);
    const HeightField doubled{mapCells([](float height) { return 2 * height; }, hills.heights), 2 * hills.cellSize};
    EXPECT_EQ(shadeRelief(doubled), shadeRelief(hills));
}

TEST(ShadedRelief, DrawsLevelGroundOfAnySizeInOneColour)
{
    const Rgb colour = shadeRelief({Grid<float>({1, 1}, 100), 30})(0, 0);
    EXPECT_GT(brightness(colour), 200);
    for (const Size size : {Size{0, 0}, Size{1, 7}, Size{40, 3}})
        EXPECT_EQ(shadeRelief({Grid<float>(size, 100), 30}), Grid<Rgb>(size, colour));
}

} // namespace
} // namespace ridgeline
