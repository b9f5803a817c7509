#include "tests/core/project/controls_fixture.h"

namespace ridgeline::testing {
namespace {

using Styles = Controls;

TEST_P(Styles, StylesKeepTheirOwnSlopesAndMeetWithoutAStepWhateverTheirCellsAndHeights)
{
    // A third as steep, on cells a tenth the size, and 4000 m higher up.
    project.styles.push_back(simulatedStyle(2, 1.0F / 30, 4000, 3));
    draw({brushes::region, 256, 1}, {512, -300}, {512, 700});
    edit();
    EXPECT_EQ(project.terrain->cellSize, 30);
    const float usual = meanMagnitude(steps(project.styles[0].survey->terrain.heights, {0, 0, 255, 255}));
    EXPECT_NEAR(meanMagnitude(steps(heights(), {0, 0, 200, 383})) / usual, 1, 0.2);
    EXPECT_NEAR(meanMagnitude(steps(heights(), {312, 0, 511, 383})) / usual, 1.0 / 3, 0.08);
    for (int x = 200; x < 312; ++x)
        EXPECT_LT(meanMagnitude(steps(heights(), {x, 0, x + 1, 383})), 1.4F * usual) << "column " << x;
    EXPECT_LT(undrained(), 0.002F);
}

TEST_P(Styles, ReliefScaleAndCropShapeAStyle)
{
    const Rect all{0, 0, 511, 383};
    const auto bends = [&] { return meanMagnitude(steps(steps(heights(), all), all.grown(-1))); };
    const float slope = meanMagnitude(steps(edit(), all));
    const float plainBends = bends();
    EXPECT_NEAR(meanMagnitude(steps(edit([&] { project.styles[0].settings.relief = 2; }), all)) / slope, 2, 0.02);
    EXPECT_NEAR(meanMagnitude(steps(edit([&] { project.styles[0].settings = {.scale = 2}; }), all)) / slope, 1, 0.25);
    EXPECT_LT(bends(), 0.75F * plainBends);

    Elevation halved = *project.styles[0].survey;
    halved.terrain.heights.paste(simulatedStyle(1, 0.1F).survey->terrain.heights.cropped({128, 0, 256, 256}), 128, 0);
    edit([&] {
        project.styles = {{.survey = std::make_shared<const Elevation>(halved), .settings = {{130, 0, 999, 999}}}};
    });
    EXPECT_NEAR(meanMagnitude(steps(heights(), all)) / slope, 0.1, 0.03);
    EXPECT_THAT(errorFrom([&] { edit([&] {
                                    project.styles[0].settings.crop = {240, 0, 300, 99};
                                }); }),
                HasSubstr("at least 32x32"));
}

TEST_P(Styles, AChangeToOneStyleLeavesTheOthersGround)
{
    project.styles.push_back(simulatedStyle(2));
    edit();
    edit([&] { draw({brushes::region, 50, 1}, {450, 60}, {450, 100}); });
    EXPECT_GT(changed().left, 300);
    edit([&] { project.styles[1].settings.relief = 0.3F; });
    EXPECT_GT(changed().left, 300);
    edit([&] { project.styles.push_back(simulatedStyle(3)); });
    EXPECT_TRUE(changed().empty());
    edit([&] { removeStyle(project, 1); });
    EXPECT_GT(changed().left, 300);
    EXPECT_EQ(*project.regions, Regions(size));
}

INSTANTIATE_TEST_SUITE_P(, Styles, bothEngines, engineName);

} // namespace
} // namespace ridgeline::testing
