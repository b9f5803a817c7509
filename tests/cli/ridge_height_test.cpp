#include "tests/cli/command_line_fixture.h"

namespace ridgeline::testing {
namespace {

using RidgeHeightCommand = CommandLine;

TEST_F(RidgeHeightCommand, RaisesTheRidgesAndIsKeptInTheProject)
{
    const std::string project = inputs / "high.ridge";
    const float low = rangeOf(synthesised({"--style", style, "--ridge-height", "0.3"})).span();
    const Grid<float> high = synthesised({"--style", style, "--ridge-height", "2.5", "--save-project", project});
    EXPECT_GT(rangeOf(high).span(), 1.5 * low);
    ASSERT_EQ(run({"build", project, "-o", outputs / "built.tif"}).status, 0);
    EXPECT_EQ(decodeRaster(outputs / "built.tif").bands[0], high);
}

TEST_F(RidgeHeightCommand, AHeightOutOfRangeOrWithoutASketchIsRefused)
{
    expectFailure(run(synth({"--ridge-height", "3"})), 2, "from 0.1 to 2.5");
    expectFailure(run({"synth", "--style", style, "--wrap", "--ridge-height", "1", "-o", output}), 2, "needs --sketch");
}

} // namespace
} // namespace ridgeline::testing
