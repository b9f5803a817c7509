#include "core/project/style_library.h"

#include "core/analysis/drainage.h"
#include "core/analysis/level_sheets.h"
#include "core/grid/masks.h"
#include "core/io/files/paths.h"
#include "core/io/read_elevation.h"
#include "core/io/sketch_file.h"
#include "core/io/write_heightmap.h"
#include "core/synthesis/simulation.h"
#include "tests/support/environment.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::HasSubstr;

TEST(StyleLibrary, EveryBuiltInStyleIsCreditedAndNeedsNoAssumptions)
{
    const std::vector<Style> styles = builtInStyles();
    ASSERT_FALSE(styles.empty());
    for (const Style& style : styles) {
        EXPECT_NE(style.title, "");
        EXPECT_NE(style.credit, "");
        EXPECT_EQ(findStyle(style.name), style);
        EXPECT_THAT(readElevation(style.file).notes, ::testing::IsEmpty());
    }
}

TEST(StyleLibrary, JacksboroHasCrossMountainWhereItStands)
{
    // The summit, 1077 m at 36.1983 N 84.2306 W, is 16.5 km east and 27.5 km south of 36.4463 N 84.4138 W.
    const auto [heights, cellSize] = readElevation(findStyle("jacksboro").file).terrain;
    const auto summit = static_cast<int>(std::max_element(heights.begin(), heights.end()) - heights.begin());
    EXPECT_NEAR(heights[summit], 1077, 5);
    EXPECT_NEAR(heights.positionOf(summit).x * cellSize, 16500, 250);
    EXPECT_NEAR(heights.positionOf(summit).y * cellSize, 27500, 250);
}

TEST(StyleLibrary, TheSampleSketchShipsBesideTheStyles)
{
    const Sketch sample = readSketch(resourceFolder() / "samples/highlands.png");
    EXPECT_GT(*std::max_element(sample.begin(), sample.end()), 64);
    EXPECT_LT(*std::min_element(sample.begin(), sample.end()), -64);
}

TEST(StyleLibrary, AFileIsAStyleNamedAfterIt)
{
    const ScratchFolder folder;
    const std::filesystem::path file = writeFile(folder / "Côte 山.tif", "not opened");
    const Style style = findStyle(toUtf8(file));
    EXPECT_EQ(style.file, file);
    EXPECT_EQ(style.title, "Côte 山");
    EXPECT_EQ(style.credit, "");
}

TEST(StyleLibrary, FilesInTheUsersFoldersAreStylesAndNoneHidesAnother)
{
    const OwnFolders folders;
    const ScratchFolder studio;
    const ScratchFolder other;
    const Variable list("RIDGELINE_STYLES", toUtf8(studio.path()) + "::" + toUtf8(other.path()));
    for (const auto& file : {studio / "Big Sur.TIF", studio / "alpine.png", other / "listed.tif"})
        writeHeightmap(simulatedHills({64, 64}, 1), file);
    writeFile(studio / "notes.txt", "No style.");
    writeFile(other / "styles.json",
              R"([{"file": "listed.tif", "title": "Côte", "credit": "Simulated"}, {"file": "gone.tif"}])");
    EXPECT_EQ(libraryStyles().size(), builtInStyles().size() + 3);
    EXPECT_EQ(findStyle("Big Sur").file, studio / "Big Sur.TIF");
    EXPECT_EQ(findStyle("alpine-2").file, studio / "alpine.png");
    EXPECT_EQ(findStyle("listed").credit, "Simulated");
    writeFile(other / "styles.json", "[{");
    EXPECT_THAT(errorFrom([] { (void)libraryStyles(); }), HasSubstr("styles.json: is damaged"));
    EXPECT_EQ(findStyle("alpine"), builtInStyles().at(1)) << "the built-in styles still work";
}

TEST(StyleLibrary, AnAddedStyleKeepsItsVoidsStaysInItsFolderAndReplacesNothing)
{
    const OwnFolders folders;
    Elevation survey{simulatedHills({128, 96}, 1), Mask({128, 96})};
    survey.voids(5, 6) = 1;
    const Style style{"../../Côte", "Côte", "Simulated", {}, std::make_shared<const Elevation>(survey)};
    const Style added = addToLibrary(style);
    EXPECT_EQ(added.file, ownStyleFolder() / "côte.tif");
    EXPECT_EQ(findStyle("côte"), added);
    EXPECT_EQ(withSurvey(added).survey->voids, survey.voids);
    EXPECT_EQ(thumbnailOf(added), thumbnailOf(style));
    EXPECT_EQ(addToLibrary(style).name, "côte-2");

    survey.terrain.heights = Grid<float>({128, 96}, 5);
    EXPECT_THAT(errorFrom([&] {
                    addToLibrary({"flat", "Flat", "", {}, std::make_shared<const Elevation>(survey)});
                }),
                ::testing::StartsWith("Flat: "));
    EXPECT_EQ(libraryStyles().size(), builtInStyles().size() + 2);
}

TEST(StyleLibrary, EverySimulatedStyleSaysWhatItIsDrainsAndIsAllLand)
{
    for (const std::string_view name : landformNames) {
        SCOPED_TRACE(name);
        const Style style = findStyle(std::string(name));
        EXPECT_THAT(style.title, HasSubstr("(simulated)"));
        const Grid<float> heights = readElevation(style.file).terrain.heights;
        const Grid<float> lakes = waterLevels(heights, routeFlow(heights, openEdges(heights.size())));
        EXPECT_EQ(countMarked(maskOf([](float level, float ground) { return level > ground + 1; }, lakes, heights)), 0);
        EXPECT_TRUE(levelSheets(heights).empty());
    }
}

TEST(StyleLibrary, AnUnknownNameGetsTheKnownOnes)
{
    EXPECT_THAT(errorFrom([] { static_cast<void>(findStyle("atlantis")); }),
                ::testing::AllOf(HasSubstr("atlantis"), HasSubstr("jacksboro")));
    EXPECT_EQ(errorFrom([] { static_cast<void>(findStyle("atlantis.tif")); }), "atlantis.tif: no such file");
}

} // namespace
} // namespace ridgeline
