#include "core/graphics/display_settings.h"

#include "core/grid/parallel.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

HeightField hillsTimes(float gain)
{
    const HeightField hills = testing::simulatedHills({256, 256}, 1);
    return {mapCells([&](float height) { return gain * height; }, hills.heights), hills.cellSize};
}

TEST(DisplaySettings, ExaggeratesGentleCountryAndLeavesMountainsAlone)
{
    const DisplaySettings gentle = chooseDisplaySettings(hillsTimes(0.5F));
    const DisplaySettings steep = chooseDisplaySettings(hillsTimes(8));
    EXPECT_GT(gentle.exaggeration, 2);
    EXPECT_EQ(gentle.landform, Landform::Hills);
    EXPECT_EQ(steep.exaggeration, 1);
    EXPECT_EQ(steep.landform, Landform::Mountains);
}

TEST(DisplaySettings, TakesAPlateauWithACanyonForDesert)
{
    const auto canyon = [](int x, int) { return 1500 * smoothstep(2, 25, std::abs(static_cast<float>(x - 100))); };
    EXPECT_EQ(chooseDisplaySettings({tabulate({200, 200}, canyon), 30}).landform, Landform::Canyons);
}

TEST(DisplaySettings, ANewPeakLeavesTheSnowOnTheOthersUnlessTheyWereAPlain)
{
    const DisplaySettings peak{.heights = {0, 4600}};
    EXPECT_EQ(keepOriginalDisplay({.heights = {0, 2400}}, peak).heights.max, 2400);
    EXPECT_EQ(keepOriginalDisplay({.heights = {0, 10}}, peak).heights.max, 4600);
}

TEST(DisplaySettings, OfFlatGroundIsSafeToDivideBy)
{
    const DisplaySettings flat = chooseDisplaySettings({Grid<float>({64, 64}, 500), 30});
    EXPECT_GT(flat.heights.span(), 0);
    EXPECT_GT(flat.steepSlope, 0);
    EXPECT_LE(flat.exaggeration, greatestExaggeration);
}

} // namespace
} // namespace ridgeline
