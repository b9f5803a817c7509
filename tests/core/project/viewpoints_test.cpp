#include "core/project/viewpoints.h"

#include "core/grid/parallel.h"
#include "core/project/pending.h"
#include "core/project/pipeline.h"
#include "core/project/stages/detail/detail_job.h"
#include "core/project/world.h"
#include "tests/support/drawing.h"
#include "tests/support/skylines.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

using namespace testing;

class SkylinesInProject : public ::testing::Test {
protected:
    SkylinesInProject()
    {
        project.styles = {{.survey = std::make_shared<const Elevation>(Elevation{simulatedHills({128, 128}, 1)}),
                           .settings = {.relief = 0.4F}}};
        edit([&] { project.skylines.views = {{{{0.5F, 0.9F}, 120}, {hump({700, 500}, {1220, 500}, 70)}}}; });
    }

    void edit(const std::function<void()>& how)
    {
        const Project before = project;
        how();
        project.pending = pendingAfter(before, project);
        project = pipeline.complete(project).project;
    }

    [[nodiscard]] double shareMet() const
    {
        return skylineFigures(*project.result(), *project.terrain, viewsOf(project.skylines, *project.terrain))
            .withinTwoPixels;
    }

    Pipeline pipeline;
    Project project{.layout = {{256, 256}}};
};

TEST_F(SkylinesInProject, HoldsWithPinsAndWaterWhenDetailIsAdded)
{
    edit([&] {
        project.water = std::make_shared<const Sketch>(drawSketch({256, 256}, {{{30, 200}, {50, 220}}}, {}, 24));
        project.pins = {{{0.8F, 0.8F}, (*project.terrain).heights(204, 204) + 20}};
    });
    const auto shaped = project.shaped();
    edit([&] { project.detail.options = {2, 0, DetailMethod::Wavelet, 3}; });
    EXPECT_EQ(project.shaped(), shaped);
    const Grid<float>& fine = project.result()->heights;
    ASSERT_EQ(fine.size(), (Size{1024, 1024}));
    const std::vector<View> views = viewsOf(project.skylines, *shaped);
    EXPECT_GE(skylineFigures(*project.result(), *project.result(), views).withinTwoPixels, 0.9);
    EXPECT_NEAR(altitudeOf(project.skylines.views[0].stance, *project.result()), views[0].altitude, 1);
    EXPECT_EQ(fine[cellAt(project.pins[0].place, fine.size())], project.pins[0].height);
    EXPECT_EQ(fine.cropped({150, 830, 170, 850}), Grid<float>({20, 20}, shaped->heights(40, 210)));
}

TEST_F(SkylinesInProject, HoldsAsTheLayoutUnderItIsRepaintedAndLeavesThatAlone)
{
    EXPECT_GE(shareMet(), 0.9);
    EXPECT_TRUE(*project.terrain == Pipeline().run(project));
    const float altitude = altitudeOf(project.skylines.views[0].stance, *project.terrain);
    edit([&] {
        project.sketch = std::make_shared<const Sketch>(
            drawSketch({256, 256}, {{{60, 230}, {200, 230}}}, {{{20, 120}, {240, 110}}}));
    });
    EXPECT_GT(altitudeOf(project.skylines.views[0].stance, *project.terrain), altitude + 10)
        << "the camera stands on the new ridge";
    EXPECT_GE(shareMet(), 0.9);

    const auto layout = project.terrain;
    edit([&] { project.skylines.enabled = false; });
    EXPECT_EQ(project.result(), layout);
    edit([&] { project.skylines.enabled = true; });
    EXPECT_EQ(project.terrain, layout);
    EXPECT_GE(shareMet(), 0.9);
    EXPECT_EQ(Pipeline().complete(project).project.skylined, project.skylined);
}

TEST_F(SkylinesInProject, LeavesWaterLevelPinsMetAndTilesTiling)
{
    edit([&] {
        project.layout = {.size = {257, 257}, .wrap = true};
        project.water = std::make_shared<const Sketch>(drawSketch({256, 256}, {{{110, 180}, {150, 180}}}, {}, 24));
        project.pins = {{{0.25F, 0.4F}, 600}};
    });
    const Grid<float>& heights = project.result()->heights;
    EXPECT_GE(shareMet(), 0.9);
    EXPECT_EQ(heights.cropped({112, 177, 148, 183}), Grid<float>({36, 6}, heights(130, 180)));
    EXPECT_NEAR(heights[cellAt({0.25F, 0.4F}, heights.size())], 600, 1);
    EXPECT_EQ(heights.cropped({0, 0, 257, 1}), heights.cropped({0, 256, 257, 257}));
}

TEST(Viewpoints, GoIntoTheWorldAndComeBack)
{
    const HeightField slope{tabulate({10, 20}, [](int x, int) { return static_cast<float>(x); }), 50};
    const std::vector<View> views = viewsOf({{{{{0.25F, 0.25F}, 8}}}}, slope);
    EXPECT_EQ(views.at(0).position, (Vec2{125, 750}));
    EXPECT_FLOAT_EQ(views[0].altitude, 10);
    EXPECT_EQ(viewpointsOf(views, slope).at(0).stance, (Stance{{0.25F, 0.25F}, 8}));
    EXPECT_EQ(vantageNear({0.25F, 0.275F}, 3, slope), (Vec2{0.55F, 0.275F}));
}

TEST_F(SkylinesInProject, AWorldKeepsTheCrestsThatWereRaised)
{
    // A stroke at a set distance takes a new ridge, whose course depends on the seed.
    edit([&] { project.skylines.views.front().strokes.front().distance = 3000; });
    const Sightlines raised = sightlinesOf(project);
    Project reseeded = project;
    reseeded.layout.seed = ~project.layout.seed;
    ASSERT_FALSE(sightlinesOf(reseeded).firmness == raised.firmness);

    const std::array examples{detailExampleOf(project.styles.front())};
    const DetailDesign design{.examples = examples, .holds = {.sight = raised}, .seed = reseeded.layout.seed};
    const World world = worldOf(project, {1024, 1024});
    EXPECT_TRUE(world.heights(allOf(world.size)) ==
                addDetail(*project.skylined, design, {.levels = 2}).terrain.heights);
}

} // namespace
} // namespace ridgeline
