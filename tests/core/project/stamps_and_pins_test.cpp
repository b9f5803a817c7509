#include "core/grid/random.h"
#include "tests/core/project/controls_fixture.h"

namespace ridgeline::testing {
namespace {

using StampsAndPins = Controls;

TEST_P(StampsAndPins, AStampKeepsItsShapeAsItIsMovedTurnedAndScaled)
{
    edit();
    // Twice its true size, so twice as high, with its notch turned from the north to the east.
    for (const bool local : {true, false}) {
        edit([&] {
            project.stamps = {cone(toPlace({local ? 150.0F : 300.0F, 200}, size), 128.0F / 512, 90)};
            project.layout.seed += local ? 0 : 1;
        });
        const int x = local ? 150 : 300;
        EXPECT_NEAR(heights()(x - 10, 200) - heights()(x - 42, 200), 300, 0.5);
        EXPECT_NEAR(heights()(x - 24, 200) - heights()(x + 24, 200), 240, 6);
        EXPECT_NEAR(heights()(x, 176), heights()(x, 224), 0.5);
        EXPECT_LT(rangeOf(steps(heights(), {x - 100, 100, x + 100, 300})).max, 45) << "a step at its rim";
    }
    const Grid<float> standing = heights().cropped({270, 170, 330, 230});
    edit([&] { draw({brushes::valley, 5}, {170, 150}, {170, 250}); });
    EXPECT_GT(changed().right, 215);
    EXPECT_EQ(heights().cropped({270, 170, 330, 230}), standing);
    edit([&] { project.stamps.clear(); });
    EXPECT_GT(std::abs(heights()(276, 200) - heights()(324, 200) - 240), 20);
}

TEST_P(StampsAndPins, PinsAreMetWithinAMetreWithoutASpike)
{
    drawSeaAndLake();
    const float steepest = rangeOf(steps(edit(), {0, 0, 511, 383})).max;
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        const Random random(seed);
        edit([&] {
            project.layout.seed += seed % 2; // a new terrain and an edit by turns
            project.pins = {pin(250, 300, 300 + 700 * random.at(1).uniform()),
                            pin(450, 280, 20 + 300 * random.at(2).uniform()), pin(511, 0, 400)};
            project.pins.push_back(pin(256, 303, project.pins[0].height - 40));
        });
        for (const Pin& each : project.pins) {
            const int cell = cellAt(each.place, size);
            EXPECT_NEAR(heights()[cell], each.height, 1);
            const Rect around =
                Rect{cell % 512, cell / 512, cell % 512, cell / 512}.grown(8).intersected({0, 0, 511, 383});
            EXPECT_LT(rangeOf(steps(heights(), around)).max, steepest) << "seed " << seed;
        }
        expectLandAboveItsWater();
    }
    edit([&] { draw({brushes::ridge, 6}, {200, 250}, {300, 330}); });
    EXPECT_TRUE(std::ranges::all_of(project.pins, [&](const Pin& each) { return meets(*project.terrain, each); }));
}

TEST_P(StampsAndPins, APinMovesOnlyTheGroundAroundItAndLetsItGoAgain)
{
    const Grid<float> original = edit();
    edit([&] { project.pins = {pinAt({0.25F, 0.5F}, project)}; });
    EXPECT_LT(largestDifference(heights(), original), 1);
    edit([&] { project.pins[0].height += 150; });
    EXPECT_LT(changed().right, 256);
    edit([&] { project.pins.clear(); });
    EXPECT_NEAR(heights()(128, 192), original(128, 192), 1);
    EXPECT_LT(meanMagnitude(mapCells(std::minus<>(), heights(), original).cropped({98, 162, 158, 222})), 15);
}

TEST_P(StampsAndPins, APinThatWouldNeedACliffOrContradictsAnotherIsPassedOver)
{
    drawSeaAndLake();
    project.pins = {pin(200, 200, 200), pin(203, 200, 700), pin(5, 5, 0), pin(5, 300, 9), pin(93, 300, 800)};
    for (const bool local : {false, true}) {
        edit([&] { project.pins.back().height += local ? 10 : 0; });
        std::vector<bool> met;
        for (const Pin& each : project.pins)
            met.push_back(meets(*project.terrain, each));
        EXPECT_EQ(met, (std::vector{true, false, true, false, false}));
        expectLandAboveItsWater();
    }
}

TEST_P(StampsAndPins, PinsAndStampsThatCannotBeAreRefused)
{
    drawSeaAndLake();
    const auto errorWith = [&](std::vector<Pin> pins, std::vector<Stamp> stamps = {}) {
        project.pins = std::move(pins);
        project.stamps = std::move(stamps);
        return errorFrom([&] { (void)pipeline.run(project); });
    };
    EXPECT_THAT(errorWith({pin(512, 5, 0)}), HasSubstr("pin 1 is off the map"));
    EXPECT_THAT(errorWith({pin(5, 5, std::nanf(""))}), HasSubstr("out of range"));
    EXPECT_THAT(errorWith(std::vector<Pin>(257)), HasSubstr("limit is 256"));
    EXPECT_THAT(errorWith({}, {cone({}, 0)}), HasSubstr("stamp 1 has a size"));
}

INSTANTIATE_TEST_SUITE_P(, StampsAndPins, bothEngines, engineName);

} // namespace
} // namespace ridgeline::testing
