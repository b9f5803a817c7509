#include "tests/cli/command_line_fixture.h"

namespace ridgeline::testing {
namespace {

class MultiscaleCommand : public CommandLine {
protected:
    std::string photograph(Size size)
    {
        const Grid<float> red = tabulate(size, [&](int x, int) { return x < size.width / 2 ? 200.0F : 120.0F; });
        return writeRaster(
            inputs / "photo.png",
            {.bands = {red, Grid<float>(size, 80), Grid<float>(size, 30)}, .format = "PNG", .type = "Byte"});
    }
};

TEST_F(MultiscaleCommand, WritesColoursBesideTheHeightsAndSoDoesItsProject)
{
    const std::string project = inputs / "made.ridge";
    const Arguments coloured{"--engine", "multiscale", "--style", style, "--colour", photograph({512, 512})};
    Arguments saving = coloured;
    saving.insert(saving.end(), {"--save-project", project});
    const Grid<float> whole = synthesised(saving);
    const Raster colours = decodeRaster(outputs / "out_colour.png");
    ASSERT_EQ(colours.bands.size(), 3);
    EXPECT_EQ(colours.bands[0].size(), whole.size());
    EXPECT_NEAR(meanMagnitude(colours.bands[1]), 80, 3);

    EXPECT_THAT(run({"build", project, "-o", outputs / "built.png"}).output, HasSubstr("built_colour.png"));
    EXPECT_EQ(contentsOf(outputs / "built_colour.png"), contentsOf(outputs / "out_colour.png"));

    Arguments windowed = coloured;
    windowed.insert(windowed.end(), {"--window", "200,30,56,41"});
    EXPECT_EQ(synthesised(windowed), whole.cropped({200, 30, 256, 71}));
    EXPECT_EQ(decodeRaster(outputs / "out_colour.png").bands[0], colours.bands[0].cropped({200, 30, 256, 71}));
}

TEST_F(MultiscaleCommand, AGuideAloneShapesATerrain)
{
    const std::string ramp =
        terrainFile("ramp.tif", tabulate({32, 16}, [](int x, int) { return static_cast<float>(100 + 4 * x); }));
    const Outcome outcome =
        run({"synth", "--engine", "multiscale", "--guide", ramp, "--relief", "2", "--style", style, "-o", output});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_THAT(outcome.output, HasSubstr("1024x512 cells of 0.78125 m"));
    EXPECT_NEAR(meanMagnitude(decodeRaster(output).bands[0].cropped({752, 0, 784, 512})), 100 + 8 * 23.5, 5);
}

TEST_F(MultiscaleCommand, MagnifyingAGuideMakesFinerCellsOnTheSameGround)
{
    const std::string ramp =
        terrainFile("ramp.tif", tabulate({256, 256}, [](int x, int) { return static_cast<float>(100 + x); }));
    const Outcome outcome =
        run({"synth", "--engine", "multiscale", "--guide", ramp, "--style", style, "--magnify", "2", "-o", output});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_THAT(outcome.output, HasSubstr("512x512 cells of 12.5 m"));
    EXPECT_NEAR(meanMagnitude(decodeRaster(output).bands[0].cropped({352, 0, 416, 512})), 100 + 192, 15);
}

TEST_F(MultiscaleCommand, WhatCannotWorkIsRefusedWithItsCause)
{
    const auto with = [&](Arguments arguments) {
        arguments.insert(arguments.begin(), {"--engine", "multiscale", "--style", style});
        return run(synth(arguments));
    };
    expectFailure(run(synth({"--variety", "0.2"})), 2, "need --engine multiscale");
    expectFailure(with({"--variety", "2"}), 2, "from 0 to 1");
    expectFailure(with({"--jitter", "1,1"}), 2, "J1,J2,J4,J8,J16");
    expectFailure(with({"--magnify", "3"}), 2, "1, 2, 4 or 8");
    expectFailure(with({"--patch-size", "32"}), 2, "--engine patch");
    expectFailure(with({"--guide", style, "--colour", style}), 2, "must follow a --style");
    expectFailure(with({"--window", "200,0,57,10"}), 1, "within the terrain");
    expectFailure(with({"--colour", photograph({256, 200})}), 1, "photo.png: is 256x200, which is not the shape");
    EXPECT_TRUE(outputs.names().empty());
}

} // namespace
} // namespace ridgeline::testing
