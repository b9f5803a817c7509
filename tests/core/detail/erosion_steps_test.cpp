#include "core/detail/erosion/doubling.h"
#include "core/detail/erosion/runoff.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::erosion {
namespace {

using testing::largestDifference;
using testing::whiteNoise;

constexpr Size stepSize{96, 80};
constexpr Rect stepInside = allOf(stepSize).grown(-32);

template <class Height>
Grid<float> surface(Height height)
{
    return tabulate(stepSize,
                    [&](int x, int y) -> float { return height(static_cast<float>(x), static_cast<float>(y)); });
}

TEST(ErosionSteps, DoublingReproducesACubicAndKeepsLevelGroundLevel)
{
    const auto cubic = [](float x, float y) { return 1e-4F * x * x * x - 0.01F * x * y + 0.3F * y; };
    const Grid<float> fine = doubled(surface(cubic));
    const Grid<float> wanted = tabulate(fine.size(), [&](int x, int y) {
        return cubic(static_cast<float>(x) / 2 - 0.25F, static_cast<float>(y) / 2 - 0.25F);
    });
    const Rect inside = fine.bounds().grown(-doublingReach);
    EXPECT_LT(largestDifference(fine.cropped(inside), wanted.cropped(inside)), 1e-4F);
    EXPECT_EQ(doubled(Grid<float>({5, 4}, 1234.567F)), Grid<float>({10, 8}, 1234.567F));
    EXPECT_EQ(halved(doubledLinearly(Grid<float>({5, 4}, 3), 2)), Grid<float>({5, 4}, 6));
}

TEST(ErosionSteps, SharpeningRestoresARoundedCrestAndLeavesAPlaneAlone)
{
    const Grid<float> fully(stepSize, 1);
    const Grid<float> roof = surface([](float x, float) { return -std::abs(x - 48); });
    const Grid<float> rounded = softened(roof);
    EXPECT_LT(largestDifference(sharpenCreases(rounded, fully).cropped(stepInside), roof.cropped(stepInside)),
              largestDifference(rounded.cropped(stepInside), roof.cropped(stepInside)) / 2);
    const Grid<float> plane = surface([](float x, float y) { return x / 2 - y / 4; });
    EXPECT_EQ(sharpenCreases(plane, fully).cropped(stepInside), plane.cropped(stepInside));
}

TEST(ErosionSteps, IncisionDigsNoPitHoweverDeepItIsAsked)
{
    const Grid<float> slope = surface([](float x, float) { return x / 2; });
    const Grid<float> cut =
        incise(slope, mapCells([](float noise) { return noise > 0.5F ? 100.0F : 0; }, whiteNoise(stepSize, 1)));
    EXPECT_GT(largestDifference(cut.cropped(stepInside), slope.cropped(stepInside)), 0.3F);
    EXPECT_EQ(fillPits(cut, 3).cropped(stepInside), cut.cropped(stepInside));
}

TEST(ErosionSteps, APitFillsToItsLowestRim)
{
    Grid<float> slope = surface([](float x, float) { return x; });
    Grid<float> pitted = slope;
    pitted(48, 40) = 0;
    slope(48, 40) = 47;
    EXPECT_EQ(fillPits(pitted, 3).cropped(stepInside), slope.cropped(stepInside));
}

TEST(ErosionSteps, AHeapSlumpsToAConeAtItsReposeAndKeepsItsVolume)
{
    constexpr float volume = 100;
    constexpr float repose = 0.6F;
    Grid<float> heights(stepSize);
    heights(48, 40) = volume;
    Grid<float> loose = heights;
    slide(heights, loose, Grid<float>(stepSize, repose), 300);
    EXPECT_NEAR(meanMagnitude(heights) * static_cast<float>(heights.count()), volume, 0.01F);
    // A cone of height h has the volume pi h^3 / (3 repose^2).
    EXPECT_NEAR(heights(48, 40), std::cbrt(3 * volume * square(repose) / std::numbers::pi_v<float>), 0.2F);
    EXPECT_NEAR(heights(50, 40) - heights(51, 40), repose, 0.01F);
}

TEST(ErosionSteps, RockDoesNotSlide)
{
    const Grid<float> cliff = surface([](float x, float) { return x > 48 ? 50.0F : 0; });
    Grid<float> heights = cliff;
    Grid<float> loose(stepSize);
    slide(heights, loose, Grid<float>(stepSize, 0.6F), 5);
    EXPECT_EQ(heights.cropped(stepInside), cliff.cropped(stepInside));
}

TEST(ErosionSteps, DropsRunStraightDownAPlaneAtAnyBearing)
{
    for (const float degrees : {0.0F, 17.0F, 100.0F, 205.0F, 333.0F}) {
        const Vec2 down = directionAt(toRadians(degrees));
        const Grid<float> plane = surface([&](float x, float y) { return -dot(down, {x, y}); });
        const Step start{48 * partsOfCell + partsOfCell / 2, 40 * partsOfCell + partsOfCell / 2};
        const Paths paths = tracePaths(headingsOf(slopesOf(plane)), std::span(&start, 1));
        EXPECT_LT(length(plane.positionOf(paths(0, pathLength - 1)) - (Vec2{48, 40} + down * (pathLength - 1))), 0.75F)
            << degrees;
    }
}

TEST(ErosionSteps, RunoffKeepsTheFlowOfAPlaneAndGathersThatOfAValley)
{
    const auto flowOn = [](const Grid<float>& heights) {
        return runOff({stepSize}, allOf(stepSize), slopesOf(heights), Grid<float>(stepSize, 100), 0).flow;
    };
    EXPECT_NEAR(meanMagnitude(flowOn(surface([](float x, float y) { return x + y / 3; })).cropped(stepInside)), 100, 5);
    const Grid<float> valley = flowOn(surface([](float x, float y) { return x + std::abs(y - 40); }));
    EXPECT_GT(meanMagnitude(valley.cropped({40, 39, 56, 42})), 250);
}

} // namespace
} // namespace ridgeline::erosion
