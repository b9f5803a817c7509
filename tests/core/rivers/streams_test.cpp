#include "core/analysis/level_sheets.h"
#include "core/grid/masks.h"
#include "core/rivers/raster.h"
#include "core/rivers/rivers.h"
#include "tests/support/rivers.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::testing {
namespace {

float lengthOfLine(const Line& line)
{
    float sum = 0;
    for (std::size_t index = 1; index < line.size(); ++index)
        sum += length(line[index] - line[index - 1]);
    return sum;
}

std::vector<RiverPoint> pointsOf(const RiverNetwork& network)
{
    std::vector<RiverPoint> points;
    for (const Reach& reach : network.reaches)
        points.insert(points.end(), reach.points.begin(), reach.points.end());
    return points;
}

TEST(Streams, AValleyHasOneRiverWhoseWidthGoesAsTheRootOfItsCatchment)
{
    const RiverNetwork network = findRivers(straightValley({41, 400}, 0.1F, 0.8F), {}, 0.5F);
    ASSERT_EQ(network.reaches.size(), 1);
    const auto at = [&](float row) {
        return std::ranges::min(network.reaches[0].points, {},
                                [row](const RiverPoint& point) { return std::abs(point.cell.y - row); });
    };
    EXPECT_NEAR(at(360).width / at(90).width, 2, 0.3);
    EXPECT_NEAR(at(200).cell.x, 20, 0.01);
    EXPECT_NEAR(at(200).level, 199, 0.3);
}

TEST(Streams, EveryNetworkIsSoundAndWetterLandHasMore)
{
    for (const std::uint64_t seed : {1, 2, 3, 4}) {
        const HeightField hills = simulatedHills({200, 150}, seed);
        std::size_t last = 0;
        EXPECT_TRUE(findRivers(hills, {}, 0).reaches.empty());
        for (const float wetness : {0.1F, 0.5F, 1.0F}) {
            const RiverNetwork network = findRivers(hills, {}, wetness, {}, seed % 2 == 0 ? Beds::Cut : Beds::None);
            expectSound(network);
            EXPECT_GT(pointsOf(network).size(), last);
            last = pointsOf(network).size();
        }
    }
}

TEST(Streams, TinyLevelAndHugeTerrainsAreNoTrouble)
{
    for (const Size size : {Size{1, 1}, {2, 2}, {1, 90}, {90, 3}, {2500, 9}})
        expectSound(findRivers({whiteNoise(size, 1), 30}, {}, 1));
    EXPECT_TRUE(findRivers({Grid<float>({300, 300}, 7), 30}, {}, 1).reaches.empty());
}

TEST(Streams, ARiverWindsOnAFlatFloorAndFallsInStepsDownASteepOne)
{
    const Line winding = courseFrom(findRivers(straightValley({101, 500}, 0.002F, 0.01F), {}, 0.5F), {50, 0});
    EXPECT_GT(lengthOfLine(winding) / length(winding.back() - winding.front()), 1.1);

    const RiverNetwork steep = findRivers(straightValley({41, 400}, 0.2F, 0.8F), {}, 0.5F, {}, Beds::Cut);
    const std::vector<RiverPoint>& points = steep.reaches.at(0).points;
    std::vector<float> falls;
    for (std::size_t index = 1; index < points.size(); ++index)
        falls.push_back((points[index - 1].level - points[index].level) /
                        (10 * length(points[index].cell - points[index - 1].cell)));
    std::ranges::sort(falls);
    EXPECT_LT(falls[falls.size() / 2], 0.1);
    EXPECT_GT(falls[97 * falls.size() / 100], 0.4);
}

TEST(Streams, ALineAcrossTheGridIsSmooth)
{
    // The valley runs at a third of a right angle to the columns, which the grid can only follow in stairs.
    const auto heightAt = [](int x, int y) {
        return 1.5F * static_cast<float>(300 - y) +
               7 * std::abs(static_cast<float>(x) - 30 - 0.58F * static_cast<float>(y));
    };
    const Line line = courseFrom(findRivers({tabulate({240, 300}, heightAt), 10}, {}, 0.3F), {30, 0});
    ASSERT_GT(line.size(), 600);
    EXPECT_LT(lengthOfLine(line) / length(line.back() - line.front()), 1.02); // the stairs give 1.08
}

TEST(Streams, ARiverMeetsALakeAndTheSeaAtTheirLevels)
{
    HeightField valley = straightValley({101, 300}, 0.05F, 0.1F);
    for (int y = 0; y < 300; ++y)
        for (int x = 0; x < 101; ++x) {
            float& height = valley.heights(x, y);
            height = std::max(height - 16 * smoothstep(14, 0, length(cellCentre(x - 50, y - 150))), 12.0F);
        }
    const RiverNetwork network =
        findRivers(valley, maskOf([](float height) { return height == 12; }, valley.heights), 0.5F, {}, Beds::Cut);
    ASSERT_EQ(network.lakes.size(), 1);
    const float level = network.lakes[0].level;
    EXPECT_NEAR(level, 0.5 * (299 - 163), 1); // the floor at the bowl's lower rim
    const auto count = [&](auto holds) { return std::ranges::count_if(network.reaches, holds); };
    EXPECT_GE(count([&](const Reach& reach) { return reach.points.back().level == level; }), 1);
    EXPECT_EQ(count([&](const Reach& reach) { return reach.points.front().level == level; }), 1);
    EXPECT_GE(count([&](const Reach& reach) { return reach.points.back().level == 12; }), 1);
}

TEST(Streams, ABasinWithTooLittleWaterHoldsALakeThatNoRiverLeaves)
{
    const auto bowl = [](int x, int y) { return 2 * std::min(length(cellCentre(x - 100, y - 100)), 90.0F); };
    const RiverNetwork network = findRivers({tabulate({201, 201}, bowl), 10}, {}, 0.5F);
    ASSERT_EQ(network.lakes.size(), 1);
    EXPECT_LT(network.lakes[0].level, 100);
    expectSound(network);
}

TEST(Streams, AnEditLeavesTheRiversOfOtherValleysAsTheyWere)
{
    const HeightField hills = simulatedHills({300, 200}, 5);
    HeightField edited = hills;
    for (int y = 0; y < 30; ++y)
        for (int x = 0; x < 30; ++x)
            edited.heights(x, y) += 20 * smoothstep(15, 0, length(cellCentre(x - 15, y - 15)));
    const auto inEast = [](const HeightField& terrain) {
        std::vector<RiverPoint> points = pointsOf(findRivers(terrain, {}, 0.5F, {}, Beds::Cut));
        std::erase_if(points, [](const RiverPoint& point) { return point.cell.x < 180; });
        return points;
    };
    EXPECT_GT(inEast(hills).size(), 500);
    EXPECT_TRUE(std::ranges::is_permutation(inEast(hills), inEast(edited)));
}

TEST(RiverPictures, CoverWhatTheRiverDoesInEveryWindow)
{
    const RiverNetwork line{{10, 10}, 10, {{{{{-0.5F, 4.5F}, 0, 20}, {{9.5F, 4.5F}, 0, 20}}}}};
    const auto coverOf = [](const RiverNetwork& network, Size size, Rect window) {
        return mapCells([](rivers::RiverPixel pixel) { return pixel.cover; },
                        rivers::drawRivers(network, rivers::PixelWindow::of(network, size, window), 1));
    };
    EXPECT_EQ(boundsOfMarked(coverOf(line, {50, 50}, allOf({50, 50}))), (Rect{0, 20, 50, 30}));

    const RiverNetwork network = findRivers(simulatedHills({100, 80}, 1), {}, 1);
    const Size size{333, 267};
    const Mask whole = coverOf(network, size, allOf(size));
    for (int trial = 0; trial < 10; ++trial) {
        const Rect window = randomWindow(size, Random(trial));
        EXPECT_EQ(coverOf(network, size, window), whole.cropped(window));
    }
}

TEST(GuessedWater, LeavesOutTerracesAndThePlainUnderAMountain)
{
    const auto terraces = [](int x, int y) {
        return x < 20 ? 0.0F
               : length(cellCentre(x - 70, y - 50)) < 9
                   ? 20.0F
                   : 30 + (y > 80 ? static_cast<float>(x) : std::floor(static_cast<float>(x) / 10));
    };
    const Mask water = guessSeaAndLakes(tabulate({100, 100}, terraces));
    EXPECT_TRUE(water(5, 5) && water(70, 50));
    EXPECT_FALSE(water(55, 5));
    const auto mountain = [](int x, int y) { return 100 + std::max(30 - length(cellCentre(x - 50, y - 50)), 0.0F); };
    EXPECT_EQ(countMarked(guessSeaAndLakes(tabulate({100, 100}, mountain))), 0);
}

} // namespace
} // namespace ridgeline::testing
