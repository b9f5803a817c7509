#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/multiscale/graph.h"
#include "core/synthesis/multiscale/level.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace ridgeline::multiscale {
namespace {

using testing::simulatedHills;

TEST(Projection, IsThePlainSumAndHasTheSameBitsOnEveryInstructionSet)
{
    const Grid<float> values = testing::whiteNoise({9, 9}, 1);
    const Grid<float> weights = testing::whiteNoise({descriptorTerms, 81}, 2);
    std::vector<Descriptor> cells(81);
    for (int cell = 0; cell < 81; ++cell)
        std::copy_n(weights.row(cell), descriptorTerms, cells[cell].terms.begin());
    for (const int side : windowSides) {
        const auto projected = [&] {
            Descriptor sum;
            projector()(cells.data(), side, {&values(4, 4), -9, 1}, 0.25F, 3, sum); // turned a quarter
            return sum.terms;
        };
        const auto best = projected();
        for (int term = 0; term < descriptorTerms; ++term) {
            double sum = 0;
            for (int cell = 0; cell < side * side; ++cell)
                sum +=
                    3 * (values(4 + cell / side - side / 2, 4 - cell % side + side / 2) - 0.25) * weights(term, cell);
            EXPECT_NEAR(best[term], sum, 1e-4);
        }
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            EXPECT_EQ(projected(), best) << hwy::TargetName(target);
        }
        hwy::SetSupportedTargetsForTest(0);
    }
}

TEST(Stack, EachCellOfEachLevelStandsForItsOwnBlockOfTheExample)
{
    // The filters keep a plane as it is, so a level's value says where its cell lies.
    HeightField example{tabulate({300, 200}, [](int x, int y) { return static_cast<float>(3 * x - 7 * y); }), 30};
    example.heights(0, 0) += 5;
    example.heights(5, 5) += 5; // without these bumps the example would be refused as flat
    const Stack stack = buildStack(analyseExemplar(example));
    ASSERT_EQ(stack.levels.size(), levelCount);
    for (const StackLevel& stackLevel : stack.levels)
        for (const int cell : stackLevel.treeCells) {
            const Vec2 centre = cellCentre(stackLevel.across.sourceOf(cell % stackLevel.safe.width()),
                                           stackLevel.down.sourceOf(cell / stackLevel.safe.width())) +
                                Vec2{0.5F, 0.5F} * static_cast<float>(stackLevel.across.spacing() - 1);
            if (centre.x > 64 && centre.x < 236 && centre.y > 64 && centre.y < 136) {
                ASSERT_NEAR(stackLevel.values.front()[cell], 3 * centre.x - 7 * centre.y, 0.01)
                    << stackLevel.across.level;
            }
        }
}

TEST(Stack, KeepsItsMarginFromVoids)
{
    const HeightField hills = simulatedHills({256, 256}, 1);
    Mask voids(hills.heights.size());
    voids(100, 120) = 1;
    for (const StackLevel& stackLevel : buildStack(analyseExemplar(hills, voids)).levels)
        for (const int cell : stackLevel.treeCells) {
            const Vec2 corner = cellCentre(stackLevel.across.sourceOf(cell % stackLevel.safe.width()),
                                           stackLevel.down.sourceOf(cell / stackLevel.safe.width()));
            ASSERT_GE(length(corner - Vec2{100, 120}),
                      stackLevel.across.spacing() * (stackLevel.neighbourhood.side / 2));
        }
}

TEST(Stack, FindsAWindowAgainHoweverItIsTurned)
{
    const Stack stack = buildStack(analyseExemplar(simulatedHills({128, 128}, 1)));
    const StackLevel& stackLevel = stack.levels[1];
    const Grid<float>& heights = stackLevel.values.front();
    for (unsigned number = 0; number < Turn::count; ++number) {
        const Turn turn = Turn::numbered(number);
        const int cell = stackLevel.treeCells[std::size_t{100} * (number + 1)];
        const Planes seen{tabulate({9, 9}, [&](int x, int y) {
            return heights[std::max(0, cell + stackLevel.strideOf(turn({x - 4, y - 4})))];
        })};
        const Turn uphill = uphillAt(seen.front(), 40);
        Descriptor asked = stackLevel.neighbourhood.describe(projector(), seen, 40, uphill.inverse());
        asked.terms[stackLevel.neighbourhood.components] = stackLevel.altitudes.rankOf(heights[cell]);
        Place place;
        ASSERT_EQ(stackLevel.search(asked, uphill, {&place, 1}).size(), 1);
        EXPECT_EQ(place.cell, cell);
        EXPECT_EQ(place.turn.number(), number);
    }
}

TEST(Neighbourhood, TakesTheWindowWithTheFewestComponentsForItsValues)
{
    std::vector<int> samples(1600);
    for (int cell = 0; cell < std::ssize(samples); ++cell)
        samples[cell] = (10 + cell / 40) * 64 + 10 + cell % 40;
    // A bowl's windows differ only by their two slopes, whatever their size. Noise needs nearly all that a window has.
    const Planes bowl{
        tabulate({64, 64}, [](int x, int y) { return dot(cellCentre(x - 30, y - 30), cellCentre(x - 30, y - 30)); })};
    const Neighbourhood smooth = chooseNeighbourhood(bowl, samples, 9);
    EXPECT_EQ(smooth.side, 9);
    EXPECT_EQ(smooth.components, 2);
    const Neighbourhood noisy = chooseNeighbourhood({testing::whiteNoise({64, 64}, 1)}, samples, 9);
    EXPECT_EQ(noisy.side, 3);
    EXPECT_GE(noisy.components, 7);
}

TEST(Level, APieceThatIsHandedDownGivesBackTheExampleTurned)
{
    const HeightField hills = simulatedHills({192, 192}, 1);
    const Stack stack = buildStack(analyseExemplar(hills));
    const StackLevel& coarse = stack.levels[1];
    const std::vector<LevelSource> above{{&coarse}};
    const std::vector<LevelSource> below{{stack.levels.data(), &coarse}};
    const Turn turn{true, false, true};
    const int first = coarse.safe.indexOf(coarse.across.cellOf(61), coarse.down.cellOf(130));
    Level parent{1, allOf({16, 16}), above};
    parent.origins = tabulate({16, 16}, [&](int x, int y) {
        return Origin(0, {first + coarse.strideOf(turn({x, y})), turn});
    });
    parent.values = {
        mapCells([&](Origin origin) { return coarse.values.front()[origin.cell()] + 500; }, parent.origins)};

    Level level = upsample(parent, allOf({32, 32}), below);
    addBands(level, level.values);
    // The terrain's east is the example's north, and its south the example's east.
    const Grid<float> error = tabulate({24, 24}, [&](int x, int y) {
        return level.values.front()(x + 4, y + 4) - 500 - hills.heights(61 + y + 4, 131 - x - 4);
    });
    EXPECT_LT(meanMagnitude(error), 0.5F * meanMagnitude(stack.levels[0].bands.front(), stack.levels[0].safe));
    EXPECT_EQ(std::count(level.inside.begin(), level.inside.end(), 1), 30 * 30);
}

TEST(Graph, LinksAnExampleToTheFinerSurveyOfItsOwnGroundAndElseToItself)
{
    const HeightField fine = simulatedHills({384, 384}, 1);
    const Stack coarse = buildStack(analyseExemplar({reduce(fine.heights, 4), 120}));
    const Stack survey = buildStack(analyseExemplar(fine));
    const Stack noise = buildStack(analyseExemplar({testing::whiteNoise({200, 200}, 1), 30}));
    const std::array stacks{&coarse, &noise, &survey};
    const std::vector<Link> links = linkStacks(stacks);
    EXPECT_EQ(links[0].to, 2);
    EXPECT_EQ(links[0].level, 2);
    EXPECT_NEAR(links[0].gain, 1, 0.15);

    const std::vector<LevelSource> levelSources = levelSourcesOf(stacks, links, 0, 8);
    EXPECT_EQ(levelSources[3].stackLevel, coarse.levels.data());
    EXPECT_EQ(levelSources[2].stackLevel, &survey.levels[1]);
    EXPECT_EQ(levelSources[1].stackLevel, survey.levels.data());
    EXPECT_NE(levelSources[0].stackLevel, nullptr);
    EXPECT_LT(levelSources[0].gain, 0.7F);
    EXPECT_GT(linkStacks(std::array{&coarse}).front().level, 0);
}

} // namespace
} // namespace ridgeline::multiscale
