#include "tests/core/project/controls_fixture.h"

namespace ridgeline::testing {
namespace {

using Waters = Controls;

TEST_P(Waters, WaterIsLevelAndHeldByLandThatDrainsIntoIt)
{
    drawSeaAndLake();
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        edit([&] { project.layout.seed = seed; });
        EXPECT_EQ(heights().cropped({0, 0, 70, 384}), Grid<float>({70, 384}, 0));
        EXPECT_EQ(rangeOf(heights()).min, 0);
        EXPECT_EQ(rangeOf(heights().cropped({325, 115, 385, 135})).span(), 0);
        EXPECT_GT(heights()(350, 125), 0);
        expectLandAboveItsWater();
        EXPECT_LT(undrained(), 0.002F);
    }
}

TEST_P(Waters, AShoreStraysFromThePaintByNoMoreThanItsPlay)
{
    drawSeaAndLake();
    const auto shoreColumns = [&] {
        const Mask wet = water();
        return rangeOf(tabulate({1, size.height}, [&](int, int y) {
            return static_cast<float>(countMarked(wet.cropped({0, y, 200, y + 1})));
        }));
    };
    edit();
    EXPECT_GT(shoreColumns().span(), 8);
    EXPECT_GT(shoreColumns().min, 90 - 14); // 20 cells, less in proportion on a small map
    EXPECT_LT(shoreColumns().max, 90 + 15);
    edit([&] { project.layout.shorePlay = 0; });
    EXPECT_EQ(water(), maskOf(isWet, *project.water));
}

TEST_P(Waters, WaterPaintedBitByBitStaysOneLevelAndChangesOnlyItsSurroundings)
{
    edit();
    edit([&] { draw({brushes::water, 25}, {90, 90}, {110, 100}); });
    EXPECT_LT(changed().right, 230);
    const float level = heights()(90, 90);
    edit([&] { draw({brushes::water, 25}, {110, 100}, {220, 130}); });
    edit([&] { draw({brushes::ridge, 6}, {150, 190}, {260, 200}); });
    EXPECT_EQ(heights()(90, 90), level);
    EXPECT_EQ(heights()(220, 130), level);

    edit([&] { draw({brushes::water, 25}, {380, 100}, {440, 300}); });
    const float other = heights()(440, 300);
    ASSERT_NE(other, level);
    edit([&] { draw({brushes::water, 20}, {220, 130}, {380, 100}); });
    EXPECT_EQ(heights()(90, 90), std::min(level, other));
    EXPECT_EQ(heights()(440, 300), std::min(level, other));
    expectLandAboveItsWater();

    edit([&] { project.water = std::make_shared<const Sketch>(size); });
    EXPECT_GT(rangeOf(heights().cropped({80, 80, 110, 110})).span(), 5);
}

TEST_P(Waters, APinInWaterSetsItsLevelAndOneOnLockedGroundDoesNothing)
{
    drawSeaAndLake();
    project.pins = {pin(10, 10, -50)};
    edit();
    EXPECT_EQ(heights()(40, 300), -50);
    edit([&] { project.pins.push_back(pin(330, 120, 400)); });
    EXPECT_EQ(heights()(380, 130), 400);
    EXPECT_EQ(heights()(40, 300), -50);
    expectLandAboveItsWater();

    edit([&] { draw({brushes::lock, 10}, {300, 330}, {300, 330}); });
    edit([&] { project.pins.push_back(pin(300, 330, 2000)); });
    EXPECT_TRUE(changed().empty());
    EXPECT_FALSE(meets(*project.terrain, project.pins.back()));
}

TEST_P(Waters, ALakeGoesUpAndDownWithTheGroundThatPinsMove)
{
    draw({brushes::water, 25}, {330, 120}, {360, 130});
    const float level = edit([&] { project.terrain = nullptr; })(340, 125);
    const auto expectNoShaftOrPlinth = [&] {
        EXPECT_LT(rangeOf(steps(heights(), {270, 60, 420, 190})).max, 45);
        expectLandAboveItsWater();
    };
    const Project start = project;
    for (const Pin& high : {pin(340, 170, heights()(340, 170) + 500), pin(340, 125, level + 500)})
        for (const bool whole : {false, true}) {
            SCOPED_TRACE(::testing::Message() << "pin at " << high.height << " m, whole: " << whole);
            project = start;
            edit([&] {
                project.pins = {high}; // with no height that it found, as from the command line
                project.terrain = whole ? nullptr : project.terrain;
            });
            EXPECT_GT(heights()(340, 125), level + 200);
            expectNoShaftOrPlinth();
            edit([&] { project.pins.clear(); });
            EXPECT_LT(heights()(340, 125), level + 200);
            expectNoShaftOrPlinth();
        }
}

TEST_P(Waters, TheSeaStaysAtItsLevelAndBelowAllLandThroughEdits)
{
    project.styles.push_back(simulatedStyle(2, 0.2F));
    edit();
    edit([&] { project.water = std::make_shared<const Sketch>(size, fullStroke); });
    edit([&] { draw({brushes::land, 130}, {200, 190}, {310, 190}); });
    edit([&] { draw({brushes::region, 999, 1}, {0, 0}, {0, 0}); });
    edit([&] { draw({brushes::valley, 6}, {230, 190}, {280, 190}); });
    EXPECT_EQ(heights()(5, 5), 0);
    EXPECT_EQ(rangeOf(heights()).min, 0);
    const float inland = heights()(250, 150);
    edit([&] { project.pins = {pin(5, 5, 500)}; });
    EXPECT_EQ(heights()(500, 380), 500);
    EXPECT_NEAR(heights()(250, 150), inland + 500, 0.01);
}

TEST_P(Waters, WaterKeepsAwayFromHighLockedGround)
{
    draw({brushes::water, 60}, {0, -99}, {0, 500});
    draw({brushes::ridge, 8}, {300, 100}, {300, 280});
    project.pins = {pin(300, 190, 1500)};
    edit();
    edit([&] { draw({brushes::lock, 10}, {300, 170}, {300, 210}); });
    edit([&] { draw({brushes::water, 40}, {0, 190}, {500, 190}); });
    EXPECT_EQ(heights()(120, 190), 0);
    for (const int east : {0, 1})
        EXPECT_LT(rangeOf(steps(heights(), {0, 0, 511, 383}, east)).max, 100) << "of the 1500 m between the two";
}

TEST_P(Waters, AStampInTheSeaIsAnIsland)
{
    project.water = std::make_shared<const Sketch>(size, fullStroke);
    project.stamps = {cone({0.5F, 0.5F}, 0.25F)};
    edit();
    EXPECT_GT(heights()(256, 192), 450);
    EXPECT_EQ(heights()(350, 192), 0);
}

TEST_P(Waters, ALakeOrAStampOnAPlainGetsNoRingOfHills)
{
    project.terrain = std::make_shared<const HeightField>(HeightField{Grid<float>(size, 100), 30});
    project.imported = true;
    edit([&] {
        draw({brushes::water, 25}, {100, 100}, {120, 100});
        project.stamps = {cone({0.75F, 0.6F}, 0.125F)};
    });
    EXPECT_TRUE(water()(110, 100));
    EXPECT_LT(rangeOf(heights().cropped({0, 0, 340, 384})).span(), 25);
    EXPECT_GT(heights()(384, 230), 350);
}

INSTANTIATE_TEST_SUITE_P(, Waters, bothEngines, engineName);

} // namespace
} // namespace ridgeline::testing
