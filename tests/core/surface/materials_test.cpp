#include "core/grid/parallel.h"
#include "core/project/biome_library.h"
#include "core/surface/material_maps.h"
#include "tests/support/surfaces.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

#include <numeric>

namespace ridgeline::surface {
namespace {

Grid<MaterialWeights> materialsOf(const SurfaceInputs& inputs)
{
    return mapMaterials(Surface(inputs), GroundWindow::of(*inputs.terrain), inputs.terrain->heights.bounds());
}

/// The mean share of a material over some cells.
double shareIn(const Grid<MaterialWeights>& weights, Material material, Rect area)
{
    double sum = 0;
    for (const MaterialWeights& cell : weights.cropped(area))
        sum += cell[static_cast<int>(material)];
    return sum / (255.0 * area.width() * area.height());
}

double shareInColumns(const Grid<MaterialWeights>& weights, Material material, int left, int right)
{
    return shareIn(weights, material, {left, 0, right, weights.height()});
}

TEST(Materials, BeachesLieOnGentleShoresRockOnCliffsAndScreeBelowThem)
{
    const auto weights = materialsOf(testing::coastWithCliff());
    EXPECT_GT(shareInColumns(weights, Material::Sand, 31, 36), 0.9);
    EXPECT_EQ(shareInColumns(weights, Material::Sand, 70, 256), 0);
    EXPECT_EQ(shareInColumns(weights, Material::Rock, 152, 164), 1);
    EXPECT_EQ(shareInColumns(weights, Material::Rock, 40, 118), 0);
    EXPECT_GT(shareInColumns(weights, Material::Scree, 142, 149), 0.8);
    EXPECT_LT(shareInColumns(weights, Material::Scree, 40, 110), 0.01);
    EXPECT_GT(shareInColumns(weights, Material::Grass, 60, 110) +
                  shareInColumns(weights, Material::ForestFloor, 60, 110),
              0.85);
}

TEST(Materials, TheLinesSetWhereForestEndsAndSnowStartsButNoSnowLiesOnTheCliff)
{
    SurfaceInputs inputs = testing::coastWithCliff();
    EXPECT_EQ(shareInColumns(materialsOf(inputs), Material::Snow, 0, 256), 0);
    inputs.design.settings = {.treeLine = 60.0F, .snowLine = 120.0F};
    const auto weights = materialsOf(inputs);
    EXPECT_GT(shareInColumns(weights, Material::Snow, 170, 256), 0.99);
    EXPECT_EQ(shareInColumns(weights, Material::Snow, 0, 145), 0);
    EXPECT_EQ(shareInColumns(weights, Material::Snow, 151, 165), 0);
    inputs.design.settings = {.treeLine = 100.0F};
    EXPECT_EQ(shareInColumns(materialsOf(inputs), Material::ForestFloor, 166, 256), 0);
    inputs.design.settings = {.treeLine = 1000.0F};
    EXPECT_GT(shareInColumns(materialsOf(inputs), Material::ForestFloor, 175, 256), 0.05);
}

TEST(Materials, SnowReachesLowerInTheShadeAndInHollows)
{
    // A ridge from west to east, whose sides have ribs and gullies.
    const auto height = [](int x, int y) {
        return 400 - 2.0F * static_cast<float>(std::abs(y - 128)) +
               4 * std::cos(toRadians(static_cast<float>(x) * 360 / 32));
    };
    const auto weights =
        materialsOf({.terrain = std::make_shared<const HeightField>(HeightField{tabulate({256, 257}, height), 5}),
                     .design = {{.snowLine = 300.0F}}});
    EXPECT_GT(shareIn(weights, Material::Snow, {0, 0, 256, 128}),
              shareIn(weights, Material::Snow, {0, 129, 256, 257}) + 0.04);
    for (int rib = 32; rib < 224; rib += 32)
        EXPECT_GT(shareInColumns(weights, Material::Snow, rib + 14, rib + 19),
                  shareInColumns(weights, Material::Snow, rib - 2, rib + 3));
}

TEST(Materials, GravelLiesUnderTheRivers)
{
    const SurfaceInputs inputs = testing::hillsWithRivers(1);
    const Surface surface(inputs);
    int points = 0;
    for (const Reach& reach : inputs.rivers->reaches)
        for (const RiverPoint& point : reach.points) {
            const Cover cover = surface.coverAt({toPlace(point.cell, inputs.rivers->map), point.level, 0, 0.1F});
            ASSERT_GT(cover.weightOf(Material::Riverbed), 0.99);
            ASSERT_LT(cover.river.distance, 0);
            ++points;
        }
    EXPECT_GT(points, 100);
}

TEST(Materials, WeightsAddUpInEveryBiomeAndAnyWindowHasThoseOfTheWhole)
{
    for (int seed = 0; const std::string_view name : builtInBiomeNames) {
        SurfaceInputs inputs = testing::hillsWithRivers(++seed);
        inputs.design.settings.biome = findBiome(std::string(name));
        const Grid<MaterialWeights> whole = materialsOf(inputs);
        for (const MaterialWeights& cell : whole)
            ASSERT_EQ(std::accumulate(cell.begin(), cell.end(), 0), 255) << name;

        const Rect cells = testing::randomWindow(whole.size(), Random(seed));
        const Rect around = cells.grown(1).intersected(whole.bounds());
        const Grid<float> heights = inputs.terrain->heights.cropped(around);
        withThreads(1, [&] {
            EXPECT_TRUE(mapMaterials(Surface(inputs), {heights, around, whole.size(), {8, 8}}, cells) ==
                        whole.cropped(cells))
                << name;
        });
    }
}

TEST(Materials, PaintReplacesThemWhereItLiesAndNowhereElse)
{
    SurfaceInputs inputs = testing::coastWithCliff();
    const auto before = materialsOf(inputs);
    constexpr auto snow = static_cast<std::int8_t>(static_cast<int>(Material::Snow) + 1);
    inputs.design.materialPaint =
        std::make_shared<const Sketch>(tabulate({64, 64}, [](int, int y) { return y < 16 ? snow : std::int8_t{0}; }));
    const auto after = materialsOf(inputs);
    EXPECT_EQ(shareIn(after, Material::Snow, {0, 0, 256, 56}), 1);
    EXPECT_TRUE(after.cropped({0, 72, 256, 256}) == before.cropped({0, 72, 256, 256}));
}

TEST(Materials, TheAlbedoOfOneMaterialLiesBetweenItsColours)
{
    Biome biome;
    biome.materials[static_cast<int>(Material::Sand)] = {{100, 20, 200}, {200, 40, 100}};
    Cover cover{.dryness = 0.25F};
    cover.weights[static_cast<int>(Material::Sand)] = 1;
    EXPECT_EQ(albedoOf(cover, biome), (Rgb{125, 25, 175}));
}

TEST(Materials, TheyCarryOnAcrossTheEdgesOfAMapThatTiles)
{
    const auto height = [](int x, int y) {
        return 30 * std::sin(toRadians(static_cast<float>(x) * 360 / 64)) +
               25 * std::cos(toRadians(static_cast<float>(y) * 360 / 128));
    };
    const Surface surface(
        {.terrain = std::make_shared<const HeightField>(HeightField{tabulate({128, 128}, height), 7}), .wraps = true});
    for (int step = 1; step < 50; ++step) {
        const float along = static_cast<float>(step) / 50;
        for (const auto& [one, other] : {std::pair{Vec2{0, along}, Vec2{1, along}}, {{along, 0}, {along, 1}}})
            EXPECT_THAT(surface.coverAt({one, 0, 0.2F}).weights,
                        ::testing::Pointwise(::testing::FloatNear(0.02F), surface.coverAt({other, 0, 0.2F}).weights));
    }
}

TEST(Materials, ALevelPlainAMapOfWaterAndATinyTerrainAllGetSome)
{
    for (const Size size : {Size{2, 2}, {64, 3}, {64, 64}})
        for (const bool wet : {false, true}) {
            const Surface surface({std::make_shared<const HeightField>(HeightField{Grid<float>(size, 5), 30}),
                                   std::make_shared<const Mask>(size, wet ? 1 : 0)});
            const Cover cover = surface.coverAt({{0.4F, 0.6F}, 5});
            EXPECT_NEAR(std::accumulate(cover.weights.begin(), cover.weights.end(), 0.0F), 1, 1e-5);
            EXPECT_EQ(cover.weightOf(Material::Sand), wet ? 1 : 0);
            EXPECT_EQ(surface.oceanLevel().has_value(), wet);
        }
}

} // namespace
} // namespace ridgeline::surface
