#include "core/grid/resample.h"
#include "core/scenery/instances.h"
#include "core/scenery/meshes.h"
#include "core/scenery/textures.h"
#include "tests/support/surfaces.h"

#include <gmock/gmock.h>

namespace ridgeline::scenery {
namespace {

TEST(SceneryTextures, EachMaterialTilesAndKeepsItsBiomesBrightness)
{
    for (const Grid<MaterialTexel>& texture : makeMaterialTextures()) {
        const int side = texture.width();
        double tone = 0;
        double inside = 0;
        double acrossEdges = 0;
        const auto step = [](MaterialTexel a, MaterialTexel b) {
            return std::abs(a.tone - b.tone) + std::abs(a.slopeX - b.slopeX);
        };
        for (int y = 0; y < side; ++y) {
            acrossEdges += step(texture(0, y), texture(side - 1, y)) + step(texture(y, 0), texture(y, side - 1));
            for (int x = 1; x < side; ++x) {
                tone += texture(x, y).tone;
                inside += step(texture(x, y), texture(x - 1, y)) + step(texture(y, x), texture(y, x - 1));
            }
        }
        EXPECT_NEAR(tone / (side * (side - 1)), 128, 2);
        EXPECT_GT(inside, 0);
        EXPECT_LT(acrossEdges, 1.4 * inside / (side - 1));
    }
}

TEST(SceneryMeshes, EachIsWholeAndOfItsStatedSize)
{
    for (const Mesh& mesh :
         {treeMesh(TreeShape::Conifer, 1), treeMesh(TreeShape::Broadleaf, 2), treeMesh(TreeShape::Palm, 3),
          treeMesh(TreeShape::Cactus, 4), shrubMesh(5), fernMesh(1), tuftMesh(6, 2)}) {
        ASSERT_EQ(mesh.indices.size() % 3, 0);
        EXPECT_LT(std::ranges::max(mesh.indices), mesh.vertices.size());
        float top = 0;
        for (const MeshVertex& vertex : mesh.vertices) {
            ASSERT_NEAR(length(vertex.normal), 1, 1e-3);
            top = std::max(top, vertex.position.z);
        }
        EXPECT_NEAR(top, 1, 0.15);
    }
    // A closed mesh whose triangles face outwards has a positive volume.
    const Mesh stone = stoneMesh(7, 6);
    float volume = 0;
    for (std::size_t index = 0; index < stone.indices.size(); index += 3) {
        const auto corner = [&](std::size_t offset) { return stone.vertices[stone.indices[index + offset]].position; };
        volume += dot(corner(0), cross(corner(1), corner(2))) / 6;
    }
    EXPECT_NEAR(volume, 0.45, 0.25);
}

class NearGround : public ::testing::Test {
protected:
    const surface::SurfaceInputs inputs = testing::hillsWithRivers(1);
    const Land land{inputs, 1};
    const Grid<float>& terrain = land.terrain().heights;
};

TEST_F(NearGround, ItIsFineAtTheFeetStaysNearTheTerrainAndHasNoStepBetweenLevels)
{
    const Vec2 feet{70.3F, 61.8F};
    const Surroundings around = land.surroundingsOf({feet, 1.7F});
    ASSERT_FALSE(around.levels.empty());
    EXPECT_LT(8.0 / around.levels.back()->fineness, 0.2);
    double departure = 0;
    for (int step = 0; step < 4000; ++step) {
        const Vec2 cell = feet + directionAt(static_cast<float>(step)) * (static_cast<float>(step) / 80);
        departure += std::abs(heightAt(around.levels, terrain, cell) - sampleBilinear(terrain, cell)) / 4000;
    }
    EXPECT_THAT(departure, ::testing::AllOf(::testing::Gt(0.02), ::testing::Lt(0.8)));
    for (std::size_t index = 2; index < around.levels.size(); ++index) {
        const NearLevel& level = *around.levels[index];
        const NearLevel& coarser = *around.levels[index - 1];
        for (int y = 0; y < level.area.height() && level.area.left > 0; ++y) {
            const Vec2 cell = toReduced(cellCentre(level.area.left + 1, level.area.top + y), level.fineness);
            ASSERT_NEAR(level.heights(1, y), sampleBilinear(coarser.heights, coarser.cellOf(cell)), 0.01) << index;
        }
    }
}

TEST_F(NearGround, AWalkerFindsTheSameGroundOnComingBackAndKeepsWhatStillServes)
{
    const Surroundings first = land.surroundingsOf({{70, 60}, 1.7F});
    EXPECT_TRUE(land.serves(first, {{70.2F, 60}, 1.7F}));
    EXPECT_FALSE(land.serves(first, {{72, 60}, 1.7F}));
    const Surroundings moved = land.surroundingsOf({{72, 60}, 1.7F}, &first);
    EXPECT_EQ(moved.levels.front(), first.levels.front());
    EXPECT_NE(moved.levels.back()->area, first.levels.back()->area);
    EXPECT_EQ(moved.plants, first.plants);
    for (int step = 0; step < 20; ++step) {
        const Vec2 cell{70 + static_cast<float>(step) / 10, 60.4F};
        EXPECT_NEAR(heightAt(moved.levels, terrain, cell), heightAt(first.levels, terrain, cell), 1e-3);
    }
}

TEST_F(NearGround, ARiverLiesInItsBedAtItsOwnLevel)
{
    const Reach& reach =
        *std::ranges::max_element(inputs.rivers->reaches, {}, [](const Reach& one) { return one.points.size(); });
    const RiverPoint& point = reach.points[reach.points.size() / 2];
    const Surroundings around = land.surroundingsOf({point.cell, 1.7F});
    const NearLevel& finest = *around.levels.back();
    EXPECT_NEAR(heightAt(around.levels, terrain, point.cell), point.level, 0.05);
    EXPECT_GT(finest.maps.water.nearest(finest.cellOf(point.cell)).depth, 140);
}

TEST_F(NearGround, FromAfarNothingIsAddedToTheTerrainButItsPlants)
{
    const Surroundings around = land.surroundingsOf({{80, 64}, 1500});
    EXPECT_TRUE(around.levels.empty() && around.clutter.empty());
    EXPECT_FALSE(around.plants.empty());
}

TEST_F(NearGround, InstancesAreThoseInViewAndStandOnTheGround)
{
    const Vec2 eye{80, 64};
    const Surroundings around = land.surroundingsOf({eye, 1.7F});
    const HalfSpace north{{0, 1, 0}};
    const Instances instances =
        selectInstances(around, land.terrain(), {eye, 100, 1, {north, north, north, north}, 12, 400, 0, 300});
    std::array<int, 2> counts{};
    for (const InstanceBatch& batch : instances)
        for (const bool near : {true, false})
            for (const Instance& instance : near ? batch.near : batch.far) {
                const Vec2 cell = eye + Vec2{instance.position.x, -instance.position.y} / 8;
                ASSERT_NEAR(instance.position.z + 100, heightAt(around.levels, terrain, cell), 0.01);
                ASSERT_GT(instance.position.y, -instance.size);
                ASSERT_LE(length(instance.position), 300);
                ASSERT_EQ(length(instance.position) < 12 * instance.size, near);
                ++counts[near ? 0 : 1];
            }
    EXPECT_THAT(counts, ::testing::Each(::testing::Gt(5)));
}

TEST(SceneryTint, ItGivesTheMaterialsAPhotographsBroadColour)
{
    const GroundMaps maps{{}, {Grid<SplatTexel>({8, 8}, {255}), Grid<SplatTexel>({8, 8})}, Grid<WaterTexel>({8, 8})};
    Biome biome;
    biome.materials[0].damp = {100, 100, 100};
    const Rgb tint = tintTowards(Grid<Rgb>({16, 16}, {200, 100, 50}), maps, biome, 500)(2, 2);
    EXPECT_NEAR(tint.red, 2 * tint.green, 1);
    EXPECT_NEAR(tint.green, 2 * tint.blue, 1);
}

} // namespace
} // namespace ridgeline::scenery
