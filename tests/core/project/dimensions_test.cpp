#include "core/project/dimensions.h"

#include "core/grid/error.h"
#include "core/grid/resample.h"
#include "core/io/sketch_file.h"
#include "core/project/export.h"
#include "core/project/project_file.h"
#include "core/project/water_on.h"
#include "tests/core/project/controls_fixture.h"
#include "tests/support/closeup.h"
#include "tests/support/quality.h"
#include "tests/support/rasters.h"

#include <iostream>

namespace ridgeline::testing {
namespace {

TEST(Division, EveryResolutionGetsALayoutThatTheDetailBringsNearToIt)
{
    for (int trial = 0; trial < 2000; ++trial) {
        const Random random = Random(5).at(trial);
        const int width = smallestSide + random.at(0).below(largestDetailedSide - smallestSide + 1);
        const int height = std::clamp(width / 4 + random.at(1).below(2 * width), smallestSide, largestDetailedSide);
        const Dimensions dimensions{
            extentLimits.least * std::pow(20'000.0F, random.at(2).uniform()), 0, {width, height}};
        const auto [layout, levels] = divide(dimensions, 30);
        ASSERT_NO_THROW(validate(LayoutOptions{layout}));
        ASSERT_LE(levels, mostLevelsFor(layout));
        ASSERT_TRUE(comesNear(allOf(layout).times(1 << levels).size(), dimensions.resolution))
            << width << 'x' << height;
    }
    EXPECT_EQ(divide({4000, 0, {4097, 4097}}, 30), (Division{{512, 512}, 3}));
    EXPECT_EQ(divide({3e6F, 0, {2048, 1024}}, 30), (Division{{1024, 512}, 1}));
    EXPECT_THROW((void)divide({4000, 0, {8000, 64}}, 30), Error);
}

TEST(Division, DimensionsPastTheirLimitsAreRefused)
{
    for (const Dimensions& bad : {Dimensions{249},
                                  {5.1e6F},
                                  {-300},
                                  {std::numeric_limits<float>::quiet_NaN()},
                                  {0, -1},
                                  {0, 40'000},
                                  {300, 0, {63, 64}},
                                  {300, 0, {64, 8194}}})
        EXPECT_THROW(validate(bad), Error);
}

/// A level of 2 km by 1.5 km at 2 m, with a ridge.
class Sized : public Controls {
protected:
    Sized()
    {
        draw({brushes::ridge, 8}, {220, 250}, {450, 290});
        project.detail.options.erosion = usualErosion;
        setDimensions(project, {2048, 300, {1024, 768}});
    }

    void paintSea() { draw({brushes::water, 45}, {0, -50}, {0, 250}); }
    [[nodiscard]] const Grid<float>& finished() const { return project.result()->heights; }
    [[nodiscard]] Raster exported(const ExportOptions& options = {}) const
    {
        (void)exportProject(project, folder / "out.tif", options);
        return decodeRaster(folder / "out.tif");
    }

    ScratchFolder folder;
};

TEST_P(Sized, HasItsCellsAndItsSummitAboveGroundAtZero)
{
    edit();
    EXPECT_EQ(project.result()->cellSize, 2);
    EXPECT_EQ(finished().size(), (Size{1024, 768}));
    EXPECT_NEAR(rangeOf(finished()).max, 300, 3);
    EXPECT_NEAR(rangeOf(finished()).min, 0, 3);
    EXPECT_GE(rangeOf(finished()).min, 0);
}

TEST_P(Sized, AnyExtentHasEarthlyHeightsAndSlopes)
{
    for (const float extent : {250.0F, 4000.0F, 80'000.0F, 5e6F}) {
        project.terrain = {};
        setDimensions(project, {extent, 0, {256, 192}});
        edit();
        const float summit = rangeOf(finished()).max;
        EXPECT_GE(rangeOf(finished()).min, 0) << extent;
        EXPECT_THAT(summit, ::testing::AllOf(::testing::Gt(std::min(extent / 50, 300.0F)),
                                             ::testing::Lt(std::min(extent / 2, 6500.0F))))
            << extent;
    }
}

TEST_P(Sized, ChangingItsSizeScalesTheSameLand)
{
    const Grid<float> first = edit();
    edit([&] { setDimensions(project, {3000, 600, {2048, 1536}}); });
    EXPECT_LT(largestDifference(heights(), mapCells([](float height) { return 2 * height; }, first)), 0.01F);
    EXPECT_EQ(finished().size(), (Size{2048, 1536}));
    EXPECT_DOUBLE_EQ(project.result()->cellSize, 3000.0 / 2048);
}

TEST_P(Sized, PinsAreInItsOwnMetresAtAnySummit)
{
    project.pins = {pin(60, 40, 120)};
    for (const float summit : {300.0F, 500.0F}) {
        edit([&] { project.dimensions.summit = summit; });
        EXPECT_TRUE(meets(*project.result(), project.pins[0])) << summit;
        EXPECT_NEAR(rangeOf(finished()).max, summit, summit / 50);
    }
}

TEST_P(Sized, AStrokeChangesOnlyTheGroundNearItAndStaysBelowTheSummit)
{
    edit();
    edit([&] { draw({brushes::ridge, 3}, {30, 30}, {60, 40}); });
    EXPECT_LT(changed().right, 128);
    EXPECT_GT(heights()(45, 35), before.terrain->heights(45, 35) + 20);
    EXPECT_LE(rangeOf(finished()).max, 300);
    Project fresh = project;
    fresh.pending.detail = true;
    const Project whole = Pipeline().complete(fresh).project;
    EXPECT_TRUE(whole.detailed->heights == finished() && *whole.erosionMaps == *project.erosionMaps);
}

TEST_P(Sized, PaintingErosionMakesAgainWhatItReaches)
{
    edit();
    edit([&] {
        project.erosionPaint = std::make_shared<const Sketch>(size);
        draw({brushes::lessErosion, 12}, {130, 130}, {150, 135});
    });
    EXPECT_TRUE(changed().empty());
    const Rect under{520, 510, 600, 550};
    EXPECT_GT(countMarked(before.erosionMaps->wear.cropped(under)), 100);
    EXPECT_LT(countMarked(project.erosionMaps->wear.cropped(under)),
              countMarked(before.erosionMaps->wear.cropped(under)) / 2);
    Project fresh = project;
    fresh.pending.detail = true;
    EXPECT_TRUE(Pipeline().complete(fresh).project.detailed->heights == finished());
}

TEST_P(Sized, LockedGroundKeepsItsErosionEvenAfterOpening)
{
    draw({brushes::lock, 20}, {100, 60}, {140, 60});
    edit();
    constexpr Rect locked{400, 180, 560, 300};
    for (const bool reopened : {false, true}) {
        if (reopened) {
            writeProject(project, folder / "level.ridge");
            project = readProject(folder / "level.ridge");
            Project other = project;
            other.pending.detail = true;
            other.detail.options.erosion = 1;
            (void)pipeline.complete(other);
        }
        edit([&] { draw({reopened ? brushes::valley : brushes::ridge, 3}, {90, 30}, {150, 25}); });
        EXPECT_FALSE(finished() == before.detailed->heights);
        EXPECT_TRUE(finished().cropped(locked) == before.detailed->heights.cropped(locked)) << reopened;
    }
}

TEST_P(Sized, TheSeaIsAtZeroWheneverItIsPainted)
{
    edit();
    edit([&] { paintSea(); });
    EXPECT_EQ(finished()(40, 400), 0);
    EXPECT_EQ(rangeOf(finished()).min, 0);
    edit([&] { draw({brushes::water, 20}, {250, -20}, {256, 20}); });
    EXPECT_EQ(finished()(1020, 4), 0);
}

TEST_P(Sized, NoPinOrValleySinksTheLandOrTakesAwayTheSeaBed)
{
    paintSea();
    project.dimensions.summit = 0;
    project.pins = {pin(165, 135, 30)};
    edit();
    EXPECT_TRUE(meets(*project.result(), project.pins[0]));
    EXPECT_EQ(rangeOf(finished()).min, 0);
    edit([&] { project.pins.push_back(pin(200, 40, -20)); });
    EXPECT_LT(exported().bands.at(0)(0, 400), -5);
    edit([&] { draw({brushes::valley, 3}, {240, 20}, {250, 40}); });
    EXPECT_GT(changed().left, 128);
}

TEST_P(Sized, AnImportedTerrainKeepsItsLowestAltitudeUntilItHasASummit)
{
    project = projectOn(simulatedStyle(2, 1, 1000).survey, "hills");
    project.styles = {simulatedStyle(1)};
    const Range first = rangeOf(heights());
    for (const float summit : {0.0F, 50.0F, 0.0F}) {
        const Range range = rangeOf(edit([&] { project.dimensions = {3840, summit}; }));
        EXPECT_NEAR(range.min, summit > 0 ? 0 : first.min, 0.01F);
        EXPECT_NEAR(range.span(), summit > 0 ? summit : first.span() / 2, 0.01F);
    }
}

TEST_P(Sized, AnExportHasItsResolutionAndABedThatShelvesAway)
{
    paintSea();
    setDimensions(project, {2048, 300, {1025, 769}});
    edit();
    const Raster file = exported();
    const Grid<float>& ground = file.bands.at(0);
    EXPECT_EQ(ground.size(), (Size{1025, 769}));
    EXPECT_EQ(exportOutlineOf(project).size, ground.size());
    EXPECT_DOUBLE_EQ(file.transform.value()[1], 2048.0 / 1025);
    const int shore = static_cast<int>(
        std::find_if(ground.row(400), ground.row(401), [](float height) { return height > 0; }) - ground.row(400));
    ASSERT_GT(shore, 100);
    EXPECT_GT(ground(shore - 3, 400), -3);
    EXPECT_LT(ground(shore - 50, 400), ground(shore - 10, 400) - 3);
    EXPECT_LT(ground(0, 400), ground(shore - 50, 400) - 3);
    ExportOptions flat;
    flat.seaBed = false;
    EXPECT_EQ(rangeOf(exported(flat).bands.at(0)).min, 0);
}

TEST_P(Sized, AWorldsTilesShareTheirEdgesInEveryMapAtFullResolution)
{
    paintSea();
    setDimensions(project, {2048, 300, {256, 192}});
    edit();
    const std::set maps{MapKind::Flow,  MapKind::Curvature, MapKind::Occlusion,
                        MapKind::Water, MapKind::Wear,      MapKind::Sediment};
    (void)exportProject(project, folder / "own.tif", {.maps = maps});
    (void)exportProject(project, folder / "w.tif", {.tiles = {2, 1}, .maps = maps, .world = 1025});
    const auto read = [&](const std::string& name) { return decodeRaster(folder / name).bands.at(0); };
    const auto sharpness = [](const Grid<float>& map) {
        return meanProduct(steps(map, map.bounds().grown(-1)), steps(map, map.bounds().grown(-1)));
    };
    EXPECT_EQ(read("w_x0_y0.tif").cropped({512, 0, 513, 769}), read("w_x1_y0.tif").cropped({0, 0, 1, 769}));
    EXPECT_LT(read("w_x0_y0.tif")(0, 400), -5);
    for (const MapKind kind : maps) {
        const std::string name(mapNames[static_cast<int>(kind)]);
        const Grid<float> west = read("w_" + name + "_x0_y0.png");
        EXPECT_EQ(west.cropped({512, 0, 513, 769}), read("w_" + name + "_x1_y0.png").cropped({0, 0, 1, 769})) << name;
        const Grid<float> enlarged = resample(read("own_" + name + ".png"), {1025, 769}).cropped(west.bounds());
        EXPECT_GT(sharpness(west), 1.3 * sharpness(enlarged)) << name;
    }
}

TEST_P(Sized, AContinentsHeightmapKeepsEarthsHeights)
{
    const auto dome = [](int x, int y) { return 5000 * smoothstep(90, 0, length(cellCentre(x - 128, y - 96))); };
    const auto continent = std::make_shared<const HeightField>(HeightField{tabulate({256, 192}, dome), 8000});
    project.dimensions = {};
    project.detail = {};
    project.guide.ground = continent;
    for (const bool asBase : {false, true}) {
        if (asBase) {
            project.guide = {};
            project.terrain = continent;
            project.imported = project.pending.everything = true;
        }
        const HeightField land = pipeline.update(project);
        EXPECT_EQ(land.cellSize, 8000);
        EXPECT_GT(rangeOf(land.heights).min, -500);
        EXPECT_NEAR(rangeOf(land.heights).max, 6000, 2500);
    }
}

INSTANTIATE_TEST_SUITE_P(, Sized, bothEngines, engineName);

TEST(LevelQuality, AnAlpineLevelShowsItsSketchAndHasTheFineFormsOfTheAlps)
{
    const auto sketch = realData("sketches/range_and_river.png");
    const auto survey = realData("lidar/tyrol_gullies.tif");
    if (!sketch || !survey)
        GTEST_SKIP() << "needs RIDGELINE_TEST_DATA";
    Project project = newProject(findStyle("alpine"), {2048, 400, {2048, 2048}});
    project.sketch = std::make_shared<const Sketch>(readSketch(*sketch));
    const HeightField level = *Pipeline().complete(project).project.result();
    const double legible =
        legibility(level, tabulate({2048, 2048}, [&](int x, int y) { return (*project.sketch)(x / 2, y / 2); }));
    const Closeup own = closeupOf(level);
    const Closeup real = closeupOf(readElevation(*survey).terrain);
    std::cout << "legibility " << legible << ", summit " << rangeOf(level.heights).max << '\n';
    EXPECT_EQ(level.cellSize, 1);
    EXPECT_NEAR(rangeOf(level.heights).max, 400, 4);
    EXPECT_GE(legible, 0.6);
    for (const auto figure :
         {&Closeup::continuity, &Closeup::gullying, &Closeup::stubble, &Closeup::strength, &Closeup::patchiness}) {
        std::cout << own.*figure << " against " << real.*figure << '\n';
        EXPECT_NEAR(own.*figure / real.*figure, 1, 0.25);
    }
}

} // namespace
} // namespace ridgeline::testing
