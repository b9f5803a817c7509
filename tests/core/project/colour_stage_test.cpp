#include "core/project/colour_stage.h"
#include "tests/core/project/controls_fixture.h"
#include "tests/support/photographs.h"

namespace ridgeline::testing {
namespace {

class Colouring : public Controls {
protected:
    Colouring()
    {
        const Classes bands = wavyBands({200, 160});
        takePhotograph(project, segmented(std::make_shared<const Photograph>(simulatedPhotograph(bands)),
                                          {bands, {{1, 1, 1}, {2, 2, 2}, {3, 3, 3}}}));
        project.colour.resolution = 1024;
        edit();
    }

    [[nodiscard]] Rect recoloured() const
    {
        return boundsOfMarked(maskOf(std::not_equal_to<>(), *project.textured, *before.textured));
    }
};

TEST_P(Colouring, FollowsTheGroundLocallyAndLeavesItAlone)
{
    EXPECT_EQ(project.texture()->size(), (Size{1024, 768}));
    edit([&] { draw({brushes::water, 14}, {70, 60}, {80, 60}); });
    EXPECT_GT((*project.textured)(150, 120).blue, 130);
    EXPECT_LE(recoloured().right, 2 * changed().right + 50);
    EXPECT_LE(recoloured().bottom, 2 * changed().bottom + 50);

    project.detail.options.levels = 1;
    edit();
    edit([&] { ++project.colour.seed; });
    EXPECT_FALSE(recoloured().empty());
    EXPECT_TRUE(project.terrain == before.terrain && project.detailed == before.detailed);
    edit([&] { project.colour.enabled = false; });
    EXPECT_EQ(project.texture(), nullptr);
}

TEST_P(Colouring, PaintWinsOverTheRulesUnlessThePhotographLacksItsClass)
{
    const auto paint = [&](int landClass) {
        before = project;
        draw({brushes::landClass, 20, landClass}, {400, 300}, {420, 300});
        project.pending = pendingAfterPainting(before, &Project::paintedClasses, *project.paintedClasses, allOf(size));
        Completed completed = pipeline.complete(project);
        project = completed.project;
        return completed.colourNotes;
    };
    EXPECT_TRUE(paint(2).empty());
    EXPECT_GT((*project.textured)(820, 600).blue, 130);
    EXPECT_GT(recoloured().left, 720);
    edit([&] {
        project.colour.keys.push_back({255, 0, 0});
        project.colour.rules.push_back({Habitat::Cliffs});
    });
    EXPECT_THAT(paint(3), ::testing::ElementsAre(HasSubstr("(red)")));
}

TEST_P(Colouring, PaintLastsThroughNewHeightsButNotANewPhotograph)
{
    draw({brushes::landClass, 20, 2}, {400, 300}, {420, 300});
    const Project painted = project;
    takePhotograph(project, withHeights(project, simulatedHills({200, 160}, 1)));
    EXPECT_TRUE(project.colour.learns());
    EXPECT_TRUE(project.photographClasses == painted.photographClasses &&
                project.paintedClasses == painted.paintedClasses);
    takePhotograph(project, segmented(std::make_shared<const Photograph>(simulatedPhotograph(wavyBands({90, 90}))), 3));
    EXPECT_EQ(*project.paintedClasses, Classes(painted.paintedClasses->size()));
}

TEST(BuiltInPhotograph, HasSeaForestAndACreditAndPutsNoTownOnCliffs)
{
    const auto photograph = std::make_shared<const Photograph>(loadPhotograph("olinda").photograph);
    EXPECT_THAT(photograph->credit, HasSubstr("Landsat"));
    const Segmented found = segmented(photograph, usualClassCount);
    const auto habitatAt = [&](int x, int y) { return found.rules.at((*found.classes)(x, y) - 1).habitat; };
    EXPECT_EQ(habitatAt(325, 330), Habitat::Water);
    EXPECT_EQ(habitatAt(25, 25), Habitat::Elsewhere);
    EXPECT_EQ(std::ranges::count(found.rules, Habitat::Cliffs, &Rule::habitat), 0);
}

INSTANTIATE_TEST_SUITE_P(, Colouring, ::testing::Values(Engine::Multiscale), engineName);

} // namespace
} // namespace ridgeline::testing
