#include "core/synthesis/simulation.h"

#include "core/analysis/drainage.h"
#include "core/analysis/level_sheets.h"
#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/landslides.h"
#include "core/synthesis/simulation/streams.h"

#include <gtest/gtest.h>

#include <map>

namespace ridgeline {
namespace {

const Grid<float>& simulatedHeights(Landform landform)
{
    static std::map<Landform, Grid<float>> made;
    if (!made.contains(landform))
        made[landform] = simulateLand({.landform = landform, .side = 192}).heights;
    return made[landform];
}

Distribution simulatedSlopes(Landform landform)
{
    return Distribution(simulation::slopesOf(simulatedHeights(landform), 30));
}

/// How far the sharpest crests stand above their surroundings, over how far the sharpest valleys lie below theirs.
float crestsOverValleys(Landform landform)
{
    const Distribution relief(bandPass(simulatedHeights(landform), 0, 1.5F));
    return relief.quantile(0.99F) / -relief.quantile(0.01F);
}

class EveryLandform : public ::testing::TestWithParam<int> {
protected:
    const Landform landform = static_cast<Landform>(GetParam());
};

TEST_P(EveryLandform, DrainsAndHasNothingToBeTakenForWater)
{
    const Grid<float>& heights = simulatedHeights(landform);
    ASSERT_EQ(heights.size(), (Size{192, 192}));
    const Grid<float> lakes = waterLevels(heights, routeFlow(heights, openEdges(heights.size())));
    EXPECT_EQ(countMarked(maskOf([](float level, float ground) { return level > ground + 0.1F; }, lakes, heights)), 0);
    EXPECT_TRUE(levelSheets(heights).empty());
}

TEST_P(EveryLandform, IsSetByItsSeedAtAnyThreadCount)
{
    const auto simulated = [&](std::uint64_t seed, int threads) {
        Grid<float> heights;
        withThreads(threads, [&] { heights = simulateLand({landform, smallestSimulation, seed}).heights; });
        return heights;
    };
    const Grid<float> alone = simulated(2, 1);
    EXPECT_TRUE(alone == simulated(2, 4));
    EXPECT_FALSE(alone == simulated(3, 4));
}

INSTANTIATE_TEST_SUITE_P(Simulation, EveryLandform, ::testing::Range(0, static_cast<int>(landformNames.size())),
                         [](const auto& kind) { return std::string(landformNames[kind.param]); });

TEST(Simulation, AlpsAreSteepAndHillsAreGentleAndRounded)
{
    EXPECT_GT(simulatedSlopes(Landform::Alpine).quantile(0.5F), 0.5F);
    EXPECT_LT(simulatedSlopes(Landform::Hills).quantile(0.99F), 0.6F);
    EXPECT_LT(crestsOverValleys(Landform::Hills), 1);
}

TEST(Simulation, ACanyonIsCliffsAndBenches)
{
    const Distribution slopes = simulatedSlopes(Landform::Canyon);
    EXPECT_LT(slopes.quantile(0.3F), 0.2F);
    EXPECT_GT(slopes.quantile(0.97F), 1.5F);
}

TEST(Simulation, GlaciersLeaveSharpCrestsAboveFlatFloors)
{
    const Grid<float>& heights = simulatedHeights(Landform::Glacial);
    const float low = Distribution(heights).quantile(0.08F);
    const Mask floors = maskOf([&](float height) { return height < low; }, heights);
    EXPECT_LT(Distribution(simulation::slopesOf(heights, 30), floors).quantile(0.5F),
              simulatedSlopes(Landform::Glacial).quantile(0.5F) / 3);
    EXPECT_GT(crestsOverValleys(Landform::Glacial), 1.2F);
}

TEST(Simulation, AVolcanoIsAConcaveConeWithACrater)
{
    const Grid<float>& heights = simulatedHeights(Landform::Volcanic);
    const Grid<float> smooth = blur(heights, 6);
    const Vec2 vent = smooth.positionOf(static_cast<int>(std::ranges::max_element(smooth) - smooth.begin()));
    const auto ring = [&](float radius) {
        float sum = 0;
        for (int degrees = 0; degrees < 360; ++degrees)
            sum += sampleBilinear(heights, vent + directionAt(toRadians(static_cast<float>(degrees))) * radius);
        return sum / 360;
    };
    EXPECT_LT(ring(0), ring(4));
    EXPECT_GT(ring(10) - ring(30), 1.5F * (ring(30) - ring(50)));
    EXPECT_GT(ring(30), ring(50));
}

TEST(Simulation, ADesertIsPlainsWithCliffsStandingOutOfThem)
{
    const Distribution slopes = simulatedSlopes(Landform::Desert);
    EXPECT_LT(slopes.quantile(0.4F), 0.12F);
    EXPECT_GT(slopes.quantile(0.99F), 1.2F);
}

TEST(Simulation, LandslidesOpenAPitIntoARoundFunnel)
{
    Grid<float> heights({81, 81}, 1000);
    heights(40, 40) = 0;
    const Grid<float> funnel = simulation::limitSlopes(heights, Grid<float>(heights.size(), 0.5F), 20);
    EXPECT_NEAR(funnel(5, 40), 350, 1);
    EXPECT_NEAR(funnel(61, 12), 350, 12);
}

TEST(Simulation, StreamsFollowTheFallLineAndNotTheGrid)
{
    const Grid<float> plane = tabulate({201, 201}, [](int x, int y) { return static_cast<float>(10 * x + 3 * y); });
    const FlowNetwork network = simulation::routeStreams(plane, 20, Random(1), {}).network;
    int cell = plane.indexOf(199, 150);
    while (network.receivers[cell] != cell)
        cell = network.receivers[cell];
    EXPECT_NEAR(plane.positionOf(cell).y, 90, 18);
}

TEST(Simulation, RefusesABadSideAndCanBeCancelled)
{
    EXPECT_THROW(static_cast<void>(simulateLand({.side = smallestSimulation - 1})), Error);
    EXPECT_THROW(static_cast<void>(simulateLand({.side = largestSimulation + 1})), Error);
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(static_cast<void>(simulateLand({}, Progress({}, stop.get_token()))), Cancelled);
}

} // namespace
} // namespace ridgeline
