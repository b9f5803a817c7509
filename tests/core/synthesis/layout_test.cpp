#include "core/synthesis/layout.h"

#include "core/analysis/drainage.h"
#include "core/grid/error.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "core/synthesis/valleys/breach.h"
#include "tests/support/drawing.h"
#include "tests/support/rivers.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using testing::drawSketch;
using ::testing::HasSubstr;
using testing::simulatedHills;
using ::testing::ThrowsMessage;

/// The depth of the lake that would stand on each cell, as a share of the relief.
Grid<float> lakes(const Grid<float>& heights)
{
    const float relief = rangeOf(heights).span();
    return mapCells([&](float level, float ground) { return (level - ground) / relief; },
                    waterLevels(heights, routeFlow(heights, openEdges(heights.size()))), heights);
}

bool allFinite(const Grid<float>& heights)
{
    return std::all_of(heights.begin(), heights.end(), [](float height) { return std::isfinite(height); });
}

class Layout : public ::testing::Test {
protected:
    static constexpr Size size{320, 256};
    const HeightField example = simulatedHills({256, 256}, 1);
    LayoutSynthesiser synthesiser{analyseExemplar(example)};
    const Sketch sketch = drawSketch(size, {{{30, 64}, {290, 64}}}, {{{0, 190}, {319, 190}}});
};

TEST_F(Layout, RidgesStandAboveTheirSidesAndValleysBelow)
{
    const HeightField terrain = synthesiser.synthesise({sketch}, {size}).terrain;
    EXPECT_EQ(terrain.cellSize, example.cellSize);
    for (int x = 50; x < 280; x += 20) {
        const auto across = [&](int y) { return rangeOf(terrain.heights.cropped({x - 3, y - 7, x + 4, y + 8})); };
        const auto mean = [&](int y) { return meanMagnitude(terrain.heights.cropped({x - 3, y - 7, x + 4, y + 8})); };
        EXPECT_GT(across(64).max, std::max(mean(34), mean(94)) + 20) << "column " << x;
        EXPECT_LT(across(190).min, std::min(mean(160), mean(220)) - 20) << "column " << x;
    }
}

TEST_F(Layout, DependsOnTheSeedButNotOnThreadsOrEarlierRuns)
{
    HeightField alone;
    withThreads(1, [&] { alone = synthesiser.synthesise({sketch}, {size}).terrain; });
    EXPECT_FALSE(synthesiser.synthesise({sketch}, {.size = size, .seed = 2}).terrain == alone);
    (void)synthesiser.synthesise({Sketch()}, {.size = {64, 64}, .patchSize = 20});
    EXPECT_TRUE(synthesiser.synthesise({sketch}, {size}).terrain == alone);
}

TEST_F(Layout, ThreadsDoNotMatterHoweverFarAPatchLooksBeyondItsRim)
{
    for (const int patchSize : {40, 90, 140}) {
        const LayoutOptions options{.size = {9 * patchSize, 7 * patchSize}, .patchSize = patchSize};
        HeightField alone;
        withThreads(1, [&] { alone = synthesiser.synthesise({sketch}, options).terrain; });
        EXPECT_TRUE(synthesiser.synthesise({sketch}, options).terrain == alone) << "patches of " << patchSize;
    }
}

TEST_F(Layout, LeavesNothingDeeperThanAPuddle)
{
    for (std::uint64_t seed = 1; seed <= 3; ++seed)
        for (const Sketch& drawn : {sketch, Sketch()})
            EXPECT_LT(rangeOf(lakes(synthesiser.synthesise({drawn}, {size, seed}).terrain.heights)).max, 0.003F);
}

TEST_F(Layout, AClosedValleyGetsAWayOutUnlessHollowsAreKept)
{
    const Sketch pit = drawSketch(size, {}, {{{120, 128}, {200, 128}}});
    const auto depth = [&](Hollows hollows) {
        return rangeOf(lakes(synthesiser.synthesise({pit}, {size, 1, hollows}).terrain.heights)
                           .cropped({120, 118, 200, 138}))
            .max;
    };
    EXPECT_LT(depth(Hollows::Drain), 0.003F);
    EXPECT_GT(depth(Hollows::Keep), 0.1F);
}

TEST_F(Layout, ARingOfRidgesIsNeverBreached)
{
    const Sketch ring = drawSketch(size, {testing::circle({160, 128}, 85)}, {});
    for (std::uint64_t seed = 1; seed <= 3; ++seed)
        EXPECT_GT(rangeOf(lakes(synthesiser.synthesise({ring}, {size, seed}).terrain.heights)).max, 0.3F)
            << "seed " << seed;
}

TEST_F(Layout, NothingFromAVoidReachesTheTerrain)
{
    HeightField spoilt = example;
    Mask voids(example.heights.size());
    for (const int corner : {60, 170}) {
        spoilt.heights.paste(Grid<float>({3, 3}, 5000), corner, corner);
        voids.paste(Mask({5, 5}, 1), corner - 1, corner - 1);
    }
    const Grid<float> heights =
        LayoutSynthesiser(analyseExemplar(spoilt, voids)).synthesise({sketch}, {size}).terrain.heights;
    float sharpest = 0;
    for (int y = 0; y < size.height; ++y)
        for (int x = 1; x < size.width; ++x)
            sharpest = std::max(sharpest, std::abs(heights(x, y) - heights(x - 1, y)));
    EXPECT_LT(sharpest, 200);
}

TEST_F(Layout, OddSizesSketchesAndExamplesAllGiveLand)
{
    const Sketch scribble =
        mapCells([](float noise) { return static_cast<std::int8_t>(128 * noise); }, testing::whiteNoise({90, 70}, 1));
    const Sketch dot = drawSketch({99, 99}, {{{50, 50}, {50, 50}}}, {}, 3);
    const std::vector<Sketch> sketches{Sketch(), Sketch({1, 1}, fullStroke), Sketch({7, 9}, -128), scribble, dot,
                                       sketch};
    const std::vector<Size> sizes{{64, 64}, {64, 515}, {389, 65}, {131, 127}};
    for (const Size exampleSize : {Size{32, 32}, Size{33, 300}, Size{100, 90}}) {
        LayoutSynthesiser small(analyseExemplar(simulatedHills(exampleSize, 2)));
        for (std::size_t trial = 0; trial < sketches.size(); ++trial) {
            const Size wanted = sizes[(trial + exampleSize.width) % sizes.size()];
            const Grid<float> heights = small.synthesise({sketches[trial]}, {wanted, trial}).terrain.heights;
            EXPECT_EQ(heights.size(), wanted);
            ASSERT_TRUE(allFinite(heights)) << "trial " << trial;
            EXPECT_GT(rangeOf(heights).span(), 20);
            EXPECT_LT(rangeOf(heights).span(), 5000);
        }
    }
}

TEST_F(Layout, EveryPatchSizeWorksOrIsRefused)
{
    for (const int patchSize : {16, 17, 51, 150, 192})
        EXPECT_TRUE(
            allFinite(synthesiser.synthesise({sketch}, {.size = {100, 64}, .patchSize = patchSize}).terrain.heights));
    LayoutSynthesiser small(analyseExemplar(simulatedHills({60, 60}, 2)));
    EXPECT_THAT(([&] { (void)small.synthesise({sketch}, {.size = size, .patchSize = 64}); }),
                ThrowsMessage<Error>(HasSubstr("do not fit")));
    for (const Size wrong : {Size{63, 64}, Size{64, 4098}})
        EXPECT_THAT([&] { (void)small.synthesise({sketch}, {wrong}); },
                    ThrowsMessage<Error>(HasSubstr("out of range")));
}

TEST(Breach, FillsBehindFixedGroundButNeverAboveFixedGroundUpstream)
{
    // A trough at 10 m in a plateau at 100 m, whose only free part lies across the trough's middle.
    constexpr Size size{64, 64};
    const Strokes none = interpretSketch({}, size, Random(1));
    const auto middleAfter = [&](Rect trough) {
        const Grid<float> heights =
            tabulate(size, [&](int x, int y) { return trough.contains(x, y) ? 10.0F : 100.0F; });
        const Grid<float> freedom = tabulate(size, [](int x, int y) {
            return Rect{12, 8, 52, 40}.contains(x, y) ? 1.0F : 0.0F;
        });
        return breachHollows(heights, none, {.freedom = freedom})(32, 24);
    };
    EXPECT_GE(middleAfter({24, 16, 40, 32}), 99.9F);
    EXPECT_LT(middleAfter({24, 16, 40, 52}), 11);
}

class Revising : public Layout {
protected:
    static constexpr Size large{640, 512};

    /// The largest step from one row to the next.
    static float steepest(const Grid<float>& heights)
    {
        return testing::largestDifference(heights.cropped({0, 0, 640, 511}), heights.cropped({0, 1, 640, 512}));
    }

    const HeightField before = synthesiser.synthesise({Sketch()}, {large}).terrain;
    const std::vector<testing::Line> line{{{220, 250}, {420, 270}}};
    const Sketch ridge = drawSketch(large, line, {}, 24);
    const Grid<Redo> places = mapCells([](std::int8_t paint) { return paint != 0 ? Redo::Restroke : Redo::No; }, ridge);
};

TEST_F(Revising, AStrokeTakesHoldAndLeavesFarGroundBitForBit)
{
    for (const float sign : {1.0F, -1.0F}) {
        const Sketch stroke = sign > 0 ? ridge : drawSketch(large, {}, line, 24);
        const HeightField after = synthesiser.revise(before, {stroke}, {places, {}}, {}).terrain;
        const auto farPartOf = [&](const HeightField& terrain) {
            return tabulate(large, [&](int x, int y) {
                return testing::distanceTo(line, cellCentre(x, y)) > 110 ? terrain.heights(x, y) : 0;
            });
        };
        testing::expectOnlyOutletsCut(farPartOf(after), farPartOf(before), 0.001);
        EXPECT_EQ(farPartOf(synthesiser.revise(before, {stroke}, {places, {}}, {.hollows = Hollows::Keep}).terrain),
                  farPartOf(before));
        const auto mean = [&](int y) { return sign * meanMagnitude(after.heights.cropped({260, y - 8, 380, y + 8})); };
        EXPECT_GT(mean(260), std::max(mean(220), mean(300)) + 20);
    }
}

TEST_F(Revising, LeavesNoStepAtTheBorderAndKeepsAnotherCellSize)
{
    const HeightField small{mapCells([](float height) { return height / 10 + 3000; }, before.heights), 3};
    const HeightField after = synthesiser.revise(small, {ridge}, {places, {}}, {}).terrain;
    EXPECT_EQ(after.cellSize, 3);
    EXPECT_LT(steepest(after.heights), 1.5F * steepest(small.heights));
}

TEST_F(Revising, ARiverThatIsLedRoundANewRidgeLeavesNoWall)
{
    for (unsigned seed = 2; seed <= 5; ++seed) {
        const HeightField land = synthesiser.synthesise({Sketch()}, {.size = large, .seed = seed}).terrain;
        EXPECT_LT(steepest(synthesiser.revise(land, {ridge}, {places, {}}, {}).terrain.heights),
                  1.5F * steepest(land.heights))
            << "seed " << seed;
    }
}

TEST_F(Revising, LockedGroundNeverMoves)
{
    const Sketch locks = drawSketch({320, 256}, {{{150, 100}, {170, 160}}}, {}, 9); // at half the terrain's size
    for (const Grid<Redo>& where : {places, Grid<Redo>({1, 1}, Redo::Restroke)}) {
        const HeightField after = synthesiser.revise(before, {ridge}, {where, locks}, {}).terrain;
        EXPECT_NE(after.heights(230, 250), before.heights(230, 250));
        for (int y = 0; y < large.height; ++y)
            for (int x = 0; x < large.width; ++x)
                if (locks(x / 2, y / 2) > 0) {
                    ASSERT_EQ(after.heights(x, y), before.heights(x, y));
                }
    }
    EXPECT_TRUE(synthesiser.revise(before, {ridge}, {places, Sketch({1, 1}, fullStroke)}, {}).terrain == before);
}

TEST_F(Revising, EachRerollDiffersButThreadsDoNotMatter)
{
    const HeightField once = synthesiser.revise(before, {Sketch()}, {places, {}}, {}).terrain;
    withThreads(1, [&] { EXPECT_TRUE(synthesiser.revise(before, {Sketch()}, {places, {}}, {}).terrain == once); });
    EXPECT_GT(testing::largestDifference(synthesiser.revise(once, {Sketch()}, {places, {}}, {}).terrain.heights,
                                         once.heights),
              50);
}

TEST_F(Layout, ShowsADraftThenRisesToTheEnd)
{
    std::vector<float> shares;
    float shareAtDraft = 1;
    const auto onDraft = [&](const HeightField& draft) {
        shareAtDraft = shares.back();
        EXPECT_DOUBLE_EQ(draft.cellSize * draft.heights.width(), example.cellSize * size.width);
    };
    (void)synthesiser.synthesise({sketch}, {size}, Progress([&](float share) { shares.push_back(share); }), onDraft);
    EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
    EXPECT_EQ(shares.back(), 1);
    EXPECT_LT(shareAtDraft, 0.2F);
}

TEST_F(Layout, StopsAtTheNextReportWhereverItIsCancelled)
{
    for (const float when : {0.0F, 0.1F, 0.5F, 0.9F}) {
        std::stop_source stop;
        int reportsAfter = 0;
        const auto listener = [&](float share) {
            reportsAfter += stop.stop_requested() ? 1 : 0;
            if (share >= when)
                stop.request_stop();
        };
        EXPECT_THROW((void)synthesiser.synthesise({sketch}, {size}, Progress(listener, stop.get_token())), Cancelled);
        EXPECT_EQ(reportsAfter, 0);
    }
}

} // namespace
} // namespace ridgeline
