#include "tests/cli/command_line_fixture.h"
#include "tests/support/photographs.h"

namespace ridgeline::testing {
namespace {

class TextureCommand : public CommandLine {
protected:
    std::string pictureFile(const char* name, const Grid<Rgb>& picture)
    {
        const auto [red, green, blue] = splitChannels(picture);
        return writeRaster(inputs / name, {.bands = {red, green, blue}, .format = "PNG", .type = "Byte"});
    }

    /// Green for forest, red for rock and blue for sea.
    std::string labelFile(const char* name, const Classes& classes)
    {
        constexpr std::array keys{Rgb{0, 255, 0}, Rgb{255, 0, 0}, Rgb{0, 0, 255}, Rgb{255, 255, 0}};
        return pictureFile(name, mapCells([&](std::int8_t own) { return keys[own - 1]; }, classes));
    }

    Outcome texture(Arguments arguments)
    {
        arguments.insert(arguments.begin(), {"texture", "--image", photograph, "-o", outputs / "out.png"});
        return run(arguments);
    }

    const Classes bands = wavyBands({192, 192});
    std::string photograph = pictureFile("photo.png", simulatedPhotograph(bands).colours);
    std::string labels = labelFile("a.png", bands);
};

TEST_F(TextureCommand, FollowsLabelsWhetherOrNotThePhotographHasAny)
{
    const std::string target =
        labelFile("b.png", tabulate({120, 90}, [](int, int y) { return static_cast<std::int8_t>(3 - y / 30); }));
    for (const Arguments& arguments : {Arguments{"--labels", target, "--size", "240", "--image-labels", labels},
                                       {"--labels", target, "--size", "240"}}) {
        const Outcome outcome = texture(arguments);
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
        const Grid<float> red = decodeRaster(outputs / "out.png").bands.at(0);
        ASSERT_EQ(red.size(), (Size{240, 180}));
        EXPECT_NEAR(meanMagnitude(red.cropped({0, 75, 240, 105})), simulatedRock.red, 12);
        EXPECT_NEAR(meanMagnitude(red.cropped({0, 135, 240, 180})), simulatedForest.red, 12);
    }
}

TEST_F(TextureCommand, ColoursATerrainByRulesOrByLearningAndWritesWeightsAndLabels)
{
    const Outcome ruled = texture({"--image-labels", labels, "--terrain", style, "--rule", "1,cliffs,0.4", "--rule",
                                   "2,elsewhere,1", "--weights", "--save-labels"});
    ASSERT_EQ(ruled.status, 0) << ruled.errors;
    EXPECT_THAT(ruled.output, HasSubstr("rule cliffs,0.4"));
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre("out.png", "out_class1.png", "out_class2.png", "out_class3.png",
                                                        "out_image_labels.png", "out_labels.png"));
    EXPECT_NEAR(meanMagnitude(decodeRaster(outputs / "out_class1.png").bands.at(0)), 0.4 * 255, 5);
    const Outcome learned = texture({"--image-height", style, "--terrain", style});
    EXPECT_EQ(learned.status, 0) << learned.errors;
    EXPECT_THAT(learned.output, ::testing::Not(HasSubstr("rule")));
    EXPECT_EQ(run({"texture", "--image", "olinda", "--terrain", style, "-o", outputs / "out.png"}).status, 0);
}

TEST_F(TextureCommand, WhatCannotWorkIsRefusedWithItsCause)
{
    const std::string wide = labelFile("wide.png", wavyBands({300, 100}));
    expectFailure(texture({}), 2, "--labels or --terrain");
    expectFailure(texture({"--labels", labels, "--size", "8193"}), 2, "8192");
    expectFailure(texture({"--terrain", style, "--rule", "1,sky,1"}), 2, "valleys");
    expectFailure(texture({"--terrain", style, "--rule", "7,cliffs,1"}), 1, "no class 7");
    expectFailure(texture({"--image-labels", labels, "--labels", labelFile("yellow.png", Classes({40, 40}, 4))}), 1,
                  "yellow.png: has a class in #ffff00 (yellow)");
    expectFailure(texture({"--image-labels", wide, "--labels", labels}), 1,
                  "wide.png: is 300x100, which is not the shape of the photograph");
    expectFailure(texture({"--labels", wide, "--terrain", style}), 1, "not the shape of the terrain");
    expectFailure(texture({"--image-height", terrainFile("strip.tif", Grid<float>({90, 30})), "--terrain", style}), 1,
                  "strip.tif: is 90x30");
    EXPECT_TRUE(outputs.names().empty());
}

} // namespace
} // namespace ridgeline::testing
