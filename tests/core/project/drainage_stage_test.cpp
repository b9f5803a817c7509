#include "core/grid/resample.h"
#include "core/io/read_elevation.h"
#include "core/project/dimensions.h"
#include "core/project/library/sample.h"
#include "core/project/project_file.h"
#include "core/project/rivers_of.h"
#include "core/project/stages/detail/detail_job.h"
#include "core/project/viewpoints.h"
#include "tests/core/project/controls_fixture.h"
#include "tests/support/quality.h"
#include "tests/support/rivers.h"
#include "tests/support/skylines.h"

namespace ridgeline::testing {
namespace {

class DrainageStageTest : public ::testing::Test {
protected:
    void edit(const std::function<void()>& how = [] {})
    {
        before = project;
        how();
        project.pending = pendingAfter(before, project);
        project = pipeline.complete(project).project;
    }

    void lock(Rect cells)
    {
        Sketch locks(project.layout.size);
        locks.paste(Sketch(cells.size(), fullStroke), cells.left, cells.top);
        edit([&] { project.locks = std::make_shared<const Sketch>(locks); });
    }

    void addErodedDetail()
    {
        setDimensions(project, {1024, 120, {512, 512}});
        project.detail.options.erosion = usualErosion;
    }

    Pipeline pipeline;
    Project project{.styles = {simulatedStyle(1)}, .layout = {{192, 192}}};
    Project before;
    const DrawnRiver river{{{0.1F, 0.3F}, {0.5F, 0.5F}, {0.9F, 0.4F}}};
};

TEST_F(DrainageStageTest, APlainProjectHasRiversWithoutKeepingAny)
{
    edit();
    EXPECT_FALSE(project.rivers);
    const std::size_t usual = riversOf(project)->reaches.size();
    edit([&] { project.drainage.wetness = 1; });
    EXPECT_EQ(project.result(), before.result());
    EXPECT_GT(riversOf(project)->reaches.size(), usual);
}

TEST_F(DrainageStageTest, ADrawnRiverSurvivesANewSeedAndStyleAndLeavesNoTrace)
{
    project.drainage = {0, {river}};
    for (const std::uint64_t seed : {1, 2, 3}) {
        edit([&] {
            project.layout.seed = seed;
            project.styles = {simulatedStyle(seed)};
        });
        for (const Vec2 place : river.places)
            EXPECT_LT(distanceTo({courseFrom(*project.rivers, {})}, toCells(place, project.layout.size)), 4);
    }
    edit([&] { project.drainage.rivers.clear(); });
    EXPECT_EQ(project.result(), before.terrain);
    EXPECT_FALSE(project.drained || project.rivers);
}

TEST_F(DrainageStageTest, DetailCutsBedsUnderTheWaterThatEveryWindowAgreesOn)
{
    addErodedDetail();
    project.drainage.rivers = {river};
    edit();
    const Grid<float>& fine = project.detailed->heights;
    int points = 0;
    int inBed = 0;
    for (const Reach& reach : project.rivers->reaches)
        for (const RiverPoint& point : reach.points)
            if (point.width > 4) {
                const float depth =
                    point.level - sampleBilinear(fine, toCells(toPlace(point.cell, project.rivers->map), fine.size()));
                ++points;
                inBed += depth > 0 && depth < 2 ? 1 : 0;
            }
    EXPECT_GT(points, 300);
    EXPECT_GT(inBed, 0.93 * points);

    const DetailJob job(project, project.shaped(), project.detail, project.layout.seed, {});
    for (int trial = 0; trial < 4; ++trial) {
        const Rect window = randomWindow(fine.size(), Random(trial));
        EXPECT_EQ(job.synthesiser().cells(window), fine.cropped(window));
    }
}

TEST_F(DrainageStageTest, DetailThatIsMadeAgainInPartIsThatOfTheWhole)
{
    addErodedDetail();
    edit();
    const auto expectAsAfresh = [&] {
        Project fresh = project;
        fresh.pending.drainage = true;
        EXPECT_EQ(*Pipeline().complete(fresh).project.detailed, *project.detailed);
        EXPECT_NE(*project.detailed, *before.detailed);
    };
    edit([&] { project.drainage.wetness = 0.7F; });
    expectAsAfresh();
    edit([&] { project.drainage.rivers = {river}; });
    expectAsAfresh();
    edit([&] { project.drainage = {0}; });
    expectAsAfresh();
}

TEST_F(DrainageStageTest, LockedGroundKeepsWhatItShowsWhenARiverMoves)
{
    project.drainage.rivers = {river};
    edit();
    const Rect cells{80, 70, 112, 125};
    ASSERT_NE(project.result()->heights.cropped(cells), project.terrain->heights.cropped(cells));
    lock(cells);
    edit([&] { project.drainage.rivers[0].places[1].y = 0.62F; });
    EXPECT_NE(*project.result(), *before.result());
    EXPECT_EQ(project.result()->heights.cropped(cells), before.result()->heights.cropped(cells));
}

TEST_F(DrainageStageTest, ALockedValleyIsScaledWithTheLand)
{
    project.dimensions.summit = 300;
    project.drainage.rivers = {river};
    edit();
    const Rect cells{80, 70, 112, 125};
    lock(cells);
    edit([&] { project.dimensions.summit = 600; });
    const Grid<float> doubled =
        mapCells([](float height) { return 2 * height; }, before.result()->heights.cropped(cells));
    EXPECT_LT(largestDifference(project.result()->heights.cropped(cells), doubled), 0.1);
}

TEST_F(DrainageStageTest, TheLongestRiversCanBeSaved)
{
    project.drainage.rivers.assign(mostDrawnRivers, {std::vector<Vec2>(mostRiverPoints, {0.1234567F, 0.7654321F})});
    const ScratchFolder folder;
    writeProject(project, folder / "long.ridge");
    EXPECT_TRUE(readProject(folder / "long.ridge").drainage == project.drainage);
}

TEST_F(DrainageStageTest, SkylinesLeaveLockedGroundAsItShows)
{
    const auto drawSkyline = [&](float height) {
        edit([&] { project.skylines.views = {{{{0.5F, 0.95F}, 150}, {hump({500, 500}, {1400, 500}, height)}}}; });
    };
    edit();
    drawSkyline(120);
    const Grid<float> change = mapCells([](float one, float other) { return std::abs(one - other); },
                                        project.result()->heights, project.terrain->heights);
    const Vec2 most =
        change.positionOf(static_cast<int>(std::max_element(change.begin(), change.end()) - change.begin()));
    const Rect cells = cellAround(most).grown(8).intersected(change.bounds());
    lock(cells);
    drawSkyline(200);
    EXPECT_NE(*project.result(), *before.result());
    EXPECT_EQ(project.result()->heights.cropped(cells), before.result()->heights.cropped(cells));

    edit([&] { project.skylines.views.clear(); });
    drawSkyline(120);
    EXPECT_EQ(project.result()->heights.cropped(cells), project.terrain->heights.cropped(cells));
}

TEST_F(DrainageStageTest, IsSavedWithItsResults)
{
    addErodedDetail();
    project.drainage = {0.6F, {river}, {{{0.5F, 0.5F}, 4}}};
    edit();
    ASSERT_FALSE(project.rivers->lakes.empty());
    const ScratchFolder folder;
    writeProject(project, folder / "rivers.ridge");
    const Project read = readProject(folder / "rivers.ridge");
    EXPECT_TRUE(read.upToDate());
    EXPECT_EQ(read.drainage, project.drainage);
    EXPECT_EQ(*read.rivers, *project.rivers);
    EXPECT_EQ(*read.drained, *project.drained);
}

/// Ridges drawn one at a time, each across the middle of the map.
class EditsKeepDraining : public DrainageStageTest {
protected:
    void drawRidge(Vec2 from, Vec2 to, float radius)
    {
        edit([&] {
            const Size size = project.layout.size;
            BrushStroke stroke(project.sketch ? project.sketch : std::make_shared<const Sketch>(size), size,
                               {brushes::ridge, radius}, {toCells(from, size)});
            stroke.extend({toCells(to, size)});
            stroke.finish();
            project.sketch = std::make_shared<const Sketch>(stroke.painted());
        });
    }

    void expectRidgesToDrain(const char* name)
    {
        const double atFirst = floodedShare(*project.terrain);
        drawRidge({0.2F, 0.3F}, {0.22F, 0.75F}, 6);
        drawRidge({0.35F, 0.25F}, {0.75F, 0.35F}, 6);
        drawRidge({0.4F, 0.7F}, {0.75F, 0.6F}, 6);
        const double added = floodedShare(*project.terrain) - atFirst;
        std::cout << name << ": " << added << " of the land added in hollows\n";
        EXPECT_LE(added, 0.005) << name;
    }
};

TEST_F(EditsKeepDraining, OnGeneratedLand)
{
    for (const Engine engine : {Engine::Patch, Engine::Multiscale}) {
        project = {.styles = {simulatedStyle(1)}, .layout = {{384, 384}}};
        project.layout.engine = engine;
        edit();
        expectRidgesToDrain("simulated");
    }
}

TEST_F(EditsKeepDraining, OnRealSurveys)
{
    for (const char* name : {"yosemite", "san_gabriel", "grand_canyon"}) {
        const auto file = realData(std::string("elevation/") + name + ".tif");
        if (!file)
            GTEST_SKIP() << "RIDGELINE_TEST_DATA is not set";
        project = projectFromHeightmap(styleFromFile(*file), builtInStyles().at(0));
        expectRidgesToDrain(name);
    }
}

TEST_F(EditsKeepDraining, WhenTheSampleIsDrawnPieceByPiece)
{
    Project sample = sampleProject();
    sample.detail.enabled = false;
    project = sample;
    project.sketch = project.water = nullptr;
    edit();
    const double atFirst = floodedShare(*project.terrain);
    edit([&] { project.water = sample.water; });
    const Sketch& all = *sample.sketch;
    for (const int part : {1, 2, 3, 4}) {
        edit([&] {
            project.sketch = std::make_shared<const Sketch>(tabulate(all.size(), [&](int x, int y) {
                return (all(x, y) > 0 ? 3 * x / all.width() : 3) < part ? all(x, y) : std::int8_t{0};
            }));
        });
        EXPECT_LE(floodedShare(*project.terrain) - atFirst, 0.005) << part;
    }
}

} // namespace
} // namespace ridgeline::testing
