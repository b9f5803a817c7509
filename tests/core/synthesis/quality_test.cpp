#include "tests/support/quality.h"

#include "core/io/read_elevation.h"
#include "core/io/sketch_file.h"
#include "core/project/pipeline.h"
#include "tests/support/drawing.h"
#include "tests/support/engines.h"
#include "tests/support/terrains.h"

#include <iostream>

namespace ridgeline {
namespace {

using namespace testing;

enum class Basins { None, ClosedBySketch };

double shown(const char* name, double figure)
{
    std::cout << name << ": " << figure << '\n';
    return figure;
}

using Quality = ::testing::TestWithParam<Engine>;

void expectQualityOf(const Sketch& drawing, const Style& style, Basins basins = Basins::None)
{
    const auto sketch = std::make_shared<const Sketch>(drawing);
    const HeightField terrain =
        Pipeline().run({.sketch = sketch, .styles = {style}, .layout = {.engine = Quality::GetParam()}});
    const HeightField example = readElevation(style.file).terrain;

    ASSERT_EQ(terrain.heights.size(), (Size{1024, 1024}));

    EXPECT_GE(shown("strokes held", strokesHeld(terrain, example, *sketch)), 0.90);
    EXPECT_GE(shown("legibility", legibility(terrain, *sketch)), 0.60);
    EXPECT_LE(shown("slope distance", slopeDistance(terrain, example)), 0.20);
    EXPECT_GE(shown("roughness balance", roughnessBalance(terrain, example)), 0.82);
    EXPECT_LE(shown("landform distance", landformDistance(terrain, example)), 0.10);
    EXPECT_NEAR(shown("crease ratio", creaseRatio(terrain, example)), 1, 0.25);
    EXPECT_LE(shown("repeated share", repeatedShare(terrain)), 0.05);
    if (basins == Basins::None) {
        EXPECT_LE(shown("flooded share", floodedShare(terrain)), 0.02);
        const RiverFigures rivers = riverFigures(terrain);
        const RiverFigures real = riverFigures(example);
        EXPECT_LE(shown("extra uphill", rivers.uphill - real.uphill), 0.015);
        EXPECT_LE(shown("extra climb", rivers.climb - real.climb), 0.6);
        EXPECT_LE(shown("hollows ratio", rivers.hollows / real.hollows), 1.2);
    }
}

void expectRequiredQuality(const std::string& sketchName, const std::string& styleName, Basins basins = Basins::None)
{
    const std::optional<std::filesystem::path> sketchFile = realData("sketches/" + sketchName + ".png");
    const std::optional<std::filesystem::path> styleFile = realData("elevation/" + styleName + ".tif");
    if (!sketchFile || !styleFile)
        GTEST_SKIP() << "RIDGELINE_TEST_DATA is not set";
    expectQualityOf(readSketch(*sketchFile), styleFromFile(*styleFile), basins);
}

TEST_P(Quality, RangeAndRiverOnSanGabriel)
{
    expectRequiredQuality("range_and_river", "san_gabriel");
}

TEST_P(Quality, RangeAndRiverOnGrandCanyon)
{
    expectRequiredQuality("range_and_river", "grand_canyon");
}

TEST_P(Quality, RangeAndRiverOnWhiteMountains)
{
    expectRequiredQuality("range_and_river", "white_mountains");
}

TEST_P(Quality, RangeAndRiverOnYosemite)
{
    expectRequiredQuality("range_and_river", "yosemite");
}

TEST_P(Quality, RangeAndRiverOnPugetSound)
{
    expectRequiredQuality("range_and_river", "puget_sound");
}

TEST_P(Quality, LambdaRidgesOnSanGabriel)
{
    expectRequiredQuality("lambda_ridges", "san_gabriel", Basins::ClosedBySketch);
}

TEST_P(Quality, LambdaValleysOnGrandCanyon)
{
    expectRequiredQuality("lambda_valleys", "grand_canyon", Basins::ClosedBySketch);
}

/// This one needs no outside data.
TEST_P(Quality, ARangeAndARiverOnTheBuiltInSurvey)
{
    const std::vector<Line> ridges{
        {{120, 330}, {300, 200}, {560, 230}, {880, 140}}, {{430, 215}, {470, 420}}, {{150, 860}, {330, 760}}};
    const std::vector<Line> valleys{{{660, 400}, {620, 600}, {760, 780}, {800, 1023}},
                                    {{250, 520}, {450, 620}, {620, 600}}};
    expectQualityOf(drawSketch({1024, 1024}, ridges, valleys, 24), findStyle("jacksboro"));
}

INSTANTIATE_TEST_SUITE_P(, Quality, bothEngines, engineName);

} // namespace
} // namespace ridgeline
