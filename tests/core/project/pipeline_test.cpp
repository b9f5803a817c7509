#include "tests/core/project/controls_fixture.h"
#include "tests/support/skylines.h"

namespace ridgeline::testing {
namespace {

class Stages : public Controls {};

TEST_P(Stages, DetailThatFollowsEditsIsTheDetailMadeAfresh)
{
    project.styles.push_back(simulatedStyle(2));
    project.detail.options.levels = 1;
    edit();
    const auto piece = std::make_shared<const HeightField>(simulatedHills({64, 64}, 3));
    const std::vector<std::function<void()>> edits{
        [&] {
            draw({brushes::ridge, 10}, {60, 60}, {100, 80});
        },
        [&] {
            draw({brushes::water, 20}, {400, 300}, {420, 300});
        },
        [&] {
            draw({brushes::detail, 20, 1}, {200, 300}, {220, 300});
        },
        [&] {
            project.detail.patches.push_back({"patch", piece, {0.2F, 0.2F}});
        },
        [&] {
            project.detail.patches.front().place = {0.7F, 0.3F};
        },
        [&] { project.pins.push_back(pin(300, 100, heights()(300, 100) + 30)); },
        [&] {
            project.skylines.views.push_back({{{0.5F, 0.9F}, 300}, {hump({700, 540}, {1200, 540}, 120)}});
        },
        [&] { project.detail.options.strength = 2; },
        [&] {
            project.detail.options.method = DetailMethod::Fbm;
            project.detailRegions = std::make_shared<const Regions>(size, 2);
        },
        [&] {
            draw({brushes::detail, 20, 0}, {200, 300}, {220, 300});
        }};
    for (std::size_t step = 0; step < edits.size(); ++step) {
        edit(edits[step]);
        EXPECT_FALSE(project.detailed->heights == before.detailed->heights) << step;
        Project bare = project;
        bare.detailed.reset();
        EXPECT_TRUE(Pipeline().complete(bare).project.detailed->heights == project.detailed->heights) << step;
    }
}

TEST_P(Stages, AStrokeIsAnsweredByDraftsThatHaveItsRidgeAndKeepTheRest)
{
    before = project = pipeline.complete(project).project;
    draw({brushes::ridge, 12}, {60, 100}, {160, 100});
    project.pending = pendingAfter(before, project);
    std::vector<HeightField> drafts;
    project = pipeline.complete(project, {}, [&](HeightField draft) { drafts.push_back(std::move(draft)); }).project;

    const auto distanceToResult = [&](const Grid<float>& ground) {
        return meanMagnitude(mapCells(std::minus<>(), ground, heights()).cropped({60, 90, 160, 110}));
    };
    ASSERT_EQ(drafts.size(), 2U);
    for (const HeightField& draft : drafts) {
        ASSERT_EQ(draft.heights.size(), size);
        EXPECT_LT(boundsOfChange(draft.heights, before.terrain->heights).right, 400);
    }
    EXPECT_LT(distanceToResult(drafts[0].heights), 0.8F * distanceToResult(before.terrain->heights));
    EXPECT_LT(distanceToResult(drafts[1].heights), 0.5F * distanceToResult(before.terrain->heights));
}

INSTANTIATE_TEST_SUITE_P(, Stages, ::testing::Values(Engine::Patch, Engine::Multiscale), engineName);

} // namespace
} // namespace ridgeline::testing
