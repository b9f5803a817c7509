// Tests of the quality metrics themselves, on terrains where the answer is known.
#include "tests/support/quality.h"

#include "core/grid/parallel.h"
#include "tests/support/filters.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

using namespace testing;

HeightField scaled(const HeightField& terrain, float factor)
{
    return {mapCells([&](float height) { return factor * height; }, terrain.heights), terrain.cellSize};
}

TEST(QualityFigures, SteepeningChangesSlopesButNotTheSpectrum)
{
    const HeightField hills = simulatedHills({150, 120}, 1);
    EXPECT_NEAR(slopeDistance(scaled(hills, 1.5F), hills), 0.5, 1e-3);
    EXPECT_NEAR(roughnessBalance(scaled(hills, 1.5F), hills), 1, 1e-3);
    EXPECT_NEAR(creaseRatio(scaled(hills, 1.5F), hills), 1, 1e-3);
}

TEST(QualityFigures, BlurAndSeamsShow)
{
    const HeightField hills = simulatedHills({150, 120}, 1);
    const HeightField blurred{smoothed(hills.heights, 1.5), hills.cellSize};
    EXPECT_LT(roughnessBalance(blurred, hills), 0.5);
    EXPECT_LT(creaseRatio(blurred, hills), 0.75);
    const auto stepped = [&](int x, int y) { return hills.heights(x, y) + (x > 70 ? 100.0F : 0.0F); };
    EXPECT_GT(creaseRatio({tabulate({150, 120}, stepped), hills.cellSize}, hills), 1.25);
}

TEST(QualityFigures, APlainAndAHillsideShareNoLandform)
{
    const HeightField hillside{tabulate({60, 60}, [](int x, int) { return 10.0F * x; }), 30};
    EXPECT_NEAR(landformDistance({Grid<float>({60, 60}), 30}, hillside), 1, 1e-9);
    EXPECT_EQ(landformDistance(hillside, hillside), 0);
}

TEST(QualityFigures, APitFloodsUntilItsRimIsCut)
{
    HeightField terrain{Grid<float>({10, 10}, 100), 30};
    terrain.heights.paste(Grid<float>({3, 2}, 50), 1, 1);
    EXPECT_DOUBLE_EQ(floodedShare(terrain), 0.06);
    terrain.heights(0, 0) = 50;
    EXPECT_EQ(floodedShare(terrain), 0);
}

TEST(QualityFigures, MirroredGroundIsRepeated)
{
    const Grid<float> noise = whiteNoise({192, 64}, 1);
    EXPECT_EQ(repeatedShare({noise}), 0);
    // Of the 161 columns where a block can start, the 32 in the middle put it over its own mirror image.
    EXPECT_NEAR(repeatedShare({tabulate(noise.size(), [&](int x, int y) { return noise(std::min(x, 191 - x), y); })}),
                1 - 32.0 / 161, 0.05);
}

TEST(QualityFigures, AStrokeIsHeldOnlyByItsOwnKindOfLandform)
{
    const Size size{200, 160};
    const auto offset = [](int x, int y) { return std::abs(y - 50 - x / 4); };
    const Sketch sketch = tabulate(size, [&](int x, int y) -> std::int8_t { return offset(x, y) < 4 ? 127 : 0; });
    const HeightField ridge{tabulate(size, [&](int x, int y) { return 20.0F * std::max(25 - offset(x, y), 0); }), 30};
    const HeightField example = simulatedHills(size, 1);
    EXPECT_EQ(strokesHeld(ridge, example, sketch), 1);
    EXPECT_EQ(strokesHeld(scaled(ridge, -1), example, sketch), 0);
    EXPECT_GT(legibility(ridge, sketch), 0.9);
    EXPECT_LT(legibility(scaled(ridge, -1), sketch), -0.9);
}

} // namespace
} // namespace ridgeline
