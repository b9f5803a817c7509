#include "core/surface/plants.h"

#include "core/grid/parallel.h"
#include "core/rivers/polyline.h"
#include "core/types/place.h"
#include "tests/support/surfaces.h"

#include <gmock/gmock.h>

namespace ridgeline::surface {
namespace {

std::vector<Plant> allPlantsOf(const SurfaceInputs& inputs, int thinning = 1)
{
    const Surface surface(inputs);
    return scatterPlants(surface, allOf(plotsOf(surface)), thinning);
}

std::vector<Plant> inOrder(std::vector<Plant> plants)
{
    std::ranges::sort(plants, {}, [](const Plant& plant) { return std::pair(plant.place.x, plant.place.y); });
    return plants;
}

/// Metres from a place to the edge of the nearest river, by trying every segment.
float distanceToRiver(Vec2 place, const RiverNetwork& network)
{
    const Vec2 cell = toCells(place, network.map);
    float nearest = 1e9F;
    for (const Reach& reach : network.reaches)
        for (std::size_t index = 1; index < reach.points.size(); ++index) {
            const RiverPoint& from = reach.points[index - 1];
            const RiverPoint& to = reach.points[index];
            const float share = rivers::shareAlong(from.cell, to.cell, cell);
            nearest = std::min(nearest, length(cell - from.cell - (to.cell - from.cell) * share) *
                                                static_cast<float>(network.cellSize) -
                                            std::lerp(from.width, to.width, share) / 2);
        }
    return nearest;
}

TEST(Plants, NoneStandsInTheSeaOrOnTheCliffAndBouldersGatherBelowIt)
{
    std::array<int, 3> counts{};
    int bouldersBelow = 0;
    int bouldersOnPlain = 0;
    for (const Plant& plant : allPlantsOf(testing::coastWithCliff())) {
        const float column = toCells(plant.place, {256, 256}).x;
        ASSERT_GE(column, 31);
        ASSERT_TRUE(column < 150 || column > 165) << column;
        ASSERT_TRUE(plant.scale > 0.2F && plant.scale < 3 && plant.turn >= 0 && plant.turn < 360);
        ++counts[static_cast<int>(plant.kind)];
        bouldersBelow += plant.kind == PlantKind::Boulder && column > 135 && column < 150 ? 1 : 0;
        bouldersOnPlain += plant.kind == PlantKind::Boulder && column > 75 && column < 90 ? 1 : 0;
    }
    EXPECT_THAT(counts, ::testing::Each(::testing::Gt(100)));
    EXPECT_GT(bouldersBelow, 3 * bouldersOnPlain);
}

TEST(Plants, TreesLineTheStreamsAndKeepOutOfThem)
{
    SurfaceInputs inputs = testing::hillsWithRivers(2);
    inputs.design.settings.biome = Biome{.forest = 0.15F};
    const auto isBeside = [](float metres) { return metres > 5 && metres < 13 ? 1 : 0; };
    double trees = 0;
    double treesBeside = 0;
    for (const Plant& plant : allPlantsOf(inputs)) {
        const float metres = distanceToRiver(plant.place, *inputs.rivers);
        ASSERT_GT(metres, 0.5F);
        trees += plant.kind == PlantKind::Tree ? 1 : 0;
        treesBeside += plant.kind == PlantKind::Tree ? isBeside(metres) : 0;
    }
    double landBeside = 0;
    for (int sample = 0; sample < 2000; ++sample)
        landBeside += isBeside(distanceToRiver({Random(1).at(sample).uniform(), Random(2).at(sample).uniform()},
                                               *inputs.rivers)) /
                      2000.0;
    EXPECT_GT(treesBeside / trees, 1.5 * landBeside);
}

TEST(Plants, TreesStandInGrovesWithClearings)
{
    // Trees that fell anywhere alike would give counts whose variance is their mean.
    Grid<float> counts({20, 16});
    for (const Plant& plant : allPlantsOf(testing::hillsWithRivers(3)))
        counts[cellAt(plant.place, counts.size())] += plant.kind == PlantKind::Tree ? 1 : 0;
    const double mean = meanMagnitude(counts);
    EXPECT_GT(meanProduct(counts, counts) - mean * mean, 5 * mean);
    EXPECT_LT(rangeOf(counts).min, mean / 8);
}

TEST(Plants, ThoseOfAnyTilesAddUpToTheWholeAndAThinnedSetIsAPartOfIt)
{
    const SurfaceInputs inputs = testing::hillsWithRivers(4);
    const Surface surface(inputs);
    const std::vector<Plant> all = inOrder(allPlantsOf(inputs));
    for (const int thinning : {1, 3}) {
        std::vector<Plant> gathered;
        withThreads(1, [&] {
            for (const Rect tile : {Rect{0, 0, 101, 77}, {101, 0, 999, 77}, {-5, 77, 999, 999}})
                std::ranges::copy(scatterPlants(surface, tile, thinning), std::back_inserter(gathered));
        });
        EXPECT_TRUE(inOrder(gathered) == inOrder(allPlantsOf(inputs, thinning)));
        EXPECT_NEAR(static_cast<double>(gathered.size() * thinning * thinning) / static_cast<double>(all.size()), 1,
                    0.1);
        EXPECT_TRUE(std::ranges::all_of(
            gathered, [&](const Plant& plant) { return std::ranges::find(all, plant) != all.end(); }));
    }
}

TEST(Plants, PaintClearsThemOrMakesAForestAndLeavesTheRest)
{
    SurfaceInputs inputs = testing::hillsWithRivers(5);
    const auto between = [](std::vector<Plant> plants, float west, float east) {
        std::erase_if(plants, [&](const Plant& plant) { return plant.place.x < west || plant.place.x > east; });
        return plants;
    };
    const std::vector<Plant> before = allPlantsOf(inputs);
    inputs.design.plantPaint = std::make_shared<const Sketch>(
        tabulate({30, 30}, [](int x, int /*y*/) { return static_cast<std::int8_t>((x / 10 - 1) * fullStroke); }));
    const std::vector<Plant> after = allPlantsOf(inputs);
    EXPECT_TRUE(between(after, 0, 0.3F).empty());
    EXPECT_TRUE(between(after, 0.36F, 0.64F) == between(before, 0.36F, 0.64F));
    EXPECT_GT(between(after, 0.7F, 1).size(), 2 * between(before, 0.7F, 1).size());
}

} // namespace
} // namespace ridgeline::surface
