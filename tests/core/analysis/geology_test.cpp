#include "core/analysis/exemplar.h"
#include "core/grid/blur.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

Grid<float> lumps(std::uint64_t seed)
{
    return blur(testing::whiteNoise({320, 320}, seed), 2);
}

TEST(Geology, TheGrainRunsAlongRibsAtAnyAngle)
{
    for (const float angle : {0.0F, 0.5F, 1.3F, 2.4F}) {
        const Vec2 along = directionAt(angle);
        Grid<float> ribs =
            tabulate({320, 320}, [&](int x, int y) { return 0.1F * std::sin(0.4F * cross(along, cellCentre(x, y))); });
        addTo(ribs, lumps(1));
        const Grain grain = measureGrain(ribs, Mask(ribs.size(), 1));
        EXPECT_NEAR(cross(grain.along, along), 0, 0.1) << angle;
        EXPECT_GT(grain.strength, 0.9);
    }
}

TEST(Geology, RandomGroundHasNoGrain)
{
    for (const std::uint64_t seed : {1, 2, 3})
        EXPECT_LT(measureGrain(lumps(seed), Mask({320, 320}, 1)).strength, 0.1);
}

TEST(Geology, AHalfTurnKeepsTheGrainAndAQuarterTurnCrossesIt)
{
    const Grain grain{directionAt(0.7F), 0.5F};
    EXPECT_NEAR(grain.misfitOf({-1, 0}, {0, -1}), 0, 1e-6);
    EXPECT_NEAR(grain.misfitOf({0, 1}, {-1, 0}), 0.5, 1e-6);
}

TEST(Geology, SlotsInAPlateauAreIncisedAndWallsOnAPlainAreNot)
{
    const auto incisionWith = [](float wallHeight) {
        Grid<float> heights = tabulate({320, 320}, [&](int x, int) { return x % 64 < 10 ? wallHeight : 0.0F; });
        addTo(heights, lumps(1), 20);
        return analyseExemplar({blur(heights, 1), 30}).incision;
    };
    EXPECT_GT(incisionWith(-200), 0.9);
    EXPECT_LT(incisionWith(200), 0.1);
}

} // namespace
} // namespace ridgeline
