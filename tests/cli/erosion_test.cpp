#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "tests/cli/command_line_fixture.h"

namespace ridgeline::testing {
namespace {

TEST_F(CommandLine, AnExtentGivesTheFinishedSizeInTheDrawingsShape)
{
    const Grid<float> level =
        synthesised({"--extent", "1000", "--summit", "150", "--size", "500", "--maps", "wear,sediment", "--pin",
                     "400,300,40", "--save-project", outputs / "level.ridge"});
    EXPECT_EQ(level.size(), (Size{500, 375}));
    EXPECT_DOUBLE_EQ(decodeRaster(output).transform.value()[1], 2);
    EXPECT_DOUBLE_EQ(decodeRaster(output).transform.value()[5], -2);
    EXPECT_NEAR(rangeOf(level).max, 150, 1.5);
    EXPECT_NEAR(level(400, 300), 40, 1);
    for (const char* map : {"out_wear.png", "out_sediment.png"}) {
        const Grid<float> levels = decodeRaster(outputs / map).bands.at(0);
        EXPECT_EQ(levels.size(), level.size());
        EXPECT_GT(rangeOf(levels).span(), 100) << map;
    }
    ASSERT_EQ(run({"build", outputs / "level.ridge", "--regenerate", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0), level);
    EXPECT_FALSE(synthesised({"--extent", "1000", "--summit", "150", "--size", "500", "--erosion", "0"}) == level);
}

TEST_F(CommandLine, ASummitAloneScalesTheHeightsAndNothingErodesUnasked)
{
    const Grid<float> plain = synthesised();
    EXPECT_EQ(synthesised({"--erosion", "0"}), plain);
    const Range range = rangeOf(plain);
    const auto scaled = [&](float height) { return (height - range.min) * 1000 / range.span(); };
    EXPECT_LT(largestDifference(synthesised({"--summit", "1000"}), mapCells(scaled, plain)), 0.01F);
    EXPECT_THAT(run(synth({"--maps", "wear"})).errors, HasSubstr("has no wear"));
}

TEST_F(CommandLine, ErodeKeepsTheCellsAndWhatItsMaskLeavesOut)
{
    const Grid<float> hills = decodeRaster(style).bands.at(0);
    const auto eroded = [&](Arguments more) {
        more.insert(more.begin(), {"erode", style, "-o", output});
        const Outcome outcome = run(more);
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return decodeRaster(output).bands.at(0);
    };
    EXPECT_EQ(eroded({"--erosion", "0"}), hills);
    const Grid<float> usual = eroded({});
    EXPECT_EQ(decodeRaster(output).transform.value()[1], 25);
    EXPECT_EQ(eroded({"--erosion", "0.5", "--threads", "1"}), usual);
    const auto change = [&](const Grid<float>& heights) {
        return meanMagnitude(mapCells(std::minus<>(), heights, hills));
    };
    EXPECT_LT(change(eroded({"--erosion", "0.1"})), change(usual) / 2);
    EXPECT_GT(change(eroded({"--erosion", "1"})), 1.2F * change(usual));
    const std::string mask =
        sketchFile("mask.png", tabulate({64, 64}, [](int x, int) { return x < 32 ? 0.0F : 255.0F; }));
    EXPECT_EQ(boundsOfChange(eroded({"--mask", mask}), hills), (Rect{128, 0, 256, 256}));
    expectFailure(run({"erode", style, "--mask", mask, "-o", mask}), 1, "mask.png");
    expectFailure(run({"erode", style, "--mask", inputs / "none.png", "-o", output}), 1, "none.png");
}

TEST_F(CommandLine, DimensionsAndAmountsPastTheirLimitsAreBadUsage)
{
    for (const char* option :
         {"--extent=249", "--extent=5000001", "--extent=nan", "--summit=0", "--erosion=1.1", "--erosion=-1"})
        expectFailure(run(synth({option})), 2, std::string(option).substr(0, 8));
    expectFailure(run(synth({"--extent", "4000", "--size", "8194"})), 2, "from 64 to 8193");
    expectFailure(run(synth({"--extent", "4000", "--size", "70"})), 1, "out of range");
    expectFailure(run(synth({"--extent", "4000", "--window", "0,0,64,64"})), 2, "--window");
    expectFailure(run({"detail", style, "--style", style, "--levels", "1", "--mask", sketch, "-o", output}), 2,
                  "--mask needs --erosion");
}

} // namespace
} // namespace ridgeline::testing
