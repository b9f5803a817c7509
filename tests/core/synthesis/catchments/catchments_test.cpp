#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/synthesis/catchments/catchment_synthesis.h"
#include "core/synthesis/catchments/mosaic.h"
#include "core/synthesis/patch/patch_synthesis.h"
#include "tests/support/quality.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::catchments {
namespace {

TEST(FlowTree, ACatchmentIsTheRunOfNodesThatDrainThroughItsMouth)
{
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
        const Grid<float> heights = blur(testing::whiteNoise({24, 17}, seed), 1.5F);
        const FlowNetwork network = routeFlow(heights, openEdges(heights.size()));
        const FlowTree tree(heights, network);
        for (int cell = 0; cell < heights.count(); ++cell) {
            Mask downstream(heights.size());
            for (int next = cell; !downstream[next]; next = network.receivers[next])
                downstream[next] = 1;
            for (int mouth = 0; mouth < heights.count(); ++mouth)
                ASSERT_EQ(tree.drainsThrough(tree.nodeAt[cell], tree.nodeAt[mouth]), downstream[mouth] != 0);
        }
    }
}

TEST(Beds, AreFoundInTerracesAndEvenThemOut)
{
    const Grid<float> terraces = tabulate({600, 8}, [](int x, int) {
        const auto along = static_cast<float>(x);
        return along + 15 * std::sin(along / 30);
    });
    const Beds beds(terraces, Mask(terraces.size(), 1));
    const auto evenSlopeAt = [&](int x) { return beds.toEven(terraces(x + 1, 0)) - beds.toEven(terraces(x, 0)); };
    EXPECT_EQ(beds.strength(), 1);
    EXPECT_NEAR(evenSlopeAt(188) / evenSlopeAt(283), 1, 0.5) << "the cliff was three times as steep as the bench";
    for (const float height : {-50.0F, 0.0F, 123.0F, 400.0F, 900.0F})
        EXPECT_NEAR(beds.fromEven(beds.toEven(height)), height, 0.01);
}

TEST(Beds, AreNotFoundInAMountainThatOnlySteepensWithHeight)
{
    const Grid<float> mountain = tabulate({600, 8}, [](int x, int) { return std::exp(static_cast<float>(x) / 200); });
    EXPECT_EQ(Beds(mountain, Mask(mountain.size(), 1)).strength(), 0);
}

TEST(CatchmentPlacement, MapsToTheTerrainAndBackHoweverItIsBent)
{
    const Placement placement{.example = {{30, 40}, {0.6F, 0.8F}, {0.8F, -0.6F}},
                              .terrain = {{5, 7}, {0, 1}, {-1, 0}},
                              .length = 20,
                              .bend = {0, 3, 0}};
    // Half way up the reach is 10 cells along it, where the bow moves a point 3 cells across.
    EXPECT_LT(length(placement.inTerrain({36, 48}) - Vec2{2, 17}), 1e-4F);
    for (int trial = 0; trial < 50; ++trial) {
        const Vec2 point = Vec2{Random(trial).at(0).uniform(), Random(trial).at(1).uniform()} * 80;
        EXPECT_LT(length(placement.inExample(placement.inTerrain(point)) - point), 1e-3F);
    }
}

class Catchments : public ::testing::Test {
protected:
    const Exemplar exemplar = analyseExemplar(testing::simulatedHills({320, 320}, 1));
    const Source source = prepareSource(exemplar);
    const Grid<float> guide = blur(testing::simulatedHills({320, 256}, 2).heights, 4);
    const Strokes strokes = interpretSketch({}, guide.size(), Random(1));
    const Mask everywhere{guide.size(), 1};
};

TEST_F(Catchments, GroundIsLiftedToTheLevelsOfTheExample)
{
    const Grid<float> sunk = mapCells([](float height) { return height - 700; }, exemplar.terrain.heights);
    EXPECT_NEAR(source.liftToLevels(Distribution(sunk)), 700, 0.02 * source.levelSpan);
}

TEST_F(Catchments, PruningKeepsWhatFitsAndNeverCutsAStreamFromItsMouth)
{
    // The example is its own guide, but for a wall of plots that nothing can reach.
    const std::vector<FlowTree::Node>& nodes = source.tree.nodes;
    const Source::Mouth& mouth = source.mouths.back();
    const Axes axes{nodes[mouth.node].position, {1, 0}, {0, 1}};
    const int tributary = source.tree.upTheStream(mouth.node, 20);
    const auto keptWith = [&](float wall) {
        const Grid<Plot> plots = tabulate(source.usable.size(), [&](int x, int y) {
            const int node = source.tree.nodeAt(x, y);
            return Plot{.guide = nodes[node].height + (source.tree.drainsThrough(node, tributary) ? wall : 0),
                        .steepness = source.steepness(x, y)};
        });
        return Mosaic(source, plots, 500).prune({mouth.node, axes, axes}).nodes;
    };
    EXPECT_EQ(std::ssize(keptWith(0)), mouth.area);

    const std::vector<int> kept = keptWith(5000);
    EXPECT_EQ(std::ssize(kept), mouth.area - nodes[tributary].area);
    for (const int node : kept)
        EXPECT_TRUE(node == mouth.node || std::ranges::binary_search(kept, nodes[node].parent));
}

TEST_F(Catchments, CoverNearlyAllAndLeaveFewerHollowsThanPatches)
{
    const patch::Canvas laid = synthesise(source, strokes, {guide, 26}, everywhere, Following::Loose, Random(3));
    EXPECT_LT(std::ranges::count(laid.cover, patch::Cover::Empty), guide.count() / 20);

    const Grid<float> patched =
        patch::synthesise(patch::prepareSource(exemplar, 52), strokes, {guide, 26}, everywhere, Random(3));
    EXPECT_LT(testing::floodedShare({laid.heights, 30}), testing::floodedShare({patched, 30}));
}

TEST_F(Catchments, FollowAGuideMoreCloselyWhenAsked)
{
    const auto strayOf = [&](Following following) {
        const Grid<float> heights = synthesise(source, strokes, {guide, 26}, everywhere, following, Random(3)).heights;
        return meanMagnitude(blur(mapCells(std::minus<>(), heights, guide), 16));
    };
    EXPECT_LT(strayOf(Following::Close), 0.6F * strayOf(Following::Loose));
}

} // namespace
} // namespace ridgeline::catchments
