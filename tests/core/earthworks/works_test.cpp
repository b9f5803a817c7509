#include "core/earthworks/works.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/io/read_elevation.h"
#include "core/surface/material_maps.h"
#include "core/surface/plants.h"
#include "tests/support/files.h"
#include "tests/support/surfaces.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using ::testing::HasSubstr;

/// 600 m a side, on cells of 3 m.
template <class Height>
HeightField landOf(Height height)
{
    return {tabulate({200, 200}, [&](int x, int y) { return height(3 * cellCentre(x, y).x, 3 * cellCentre(x, y).y); }),
            3};
}

Road builtOn(HeightField& terrain, const Route& route, const WorksOptions& options = {})
{
    return buildWorks(terrain, {}, std::span(&route, 1), options).roads.at(0);
}

float groundUnder(Vec2 place, const HeightField& terrain)
{
    return sampleBilinear(terrain.heights, toCells(place, terrain.heights.size()));
}

/// Expects a road within its grade and on the finished ground, that passes all its places.
void expectSoundRoad(const Road& road, const Route& route, const HeightField& terrain)
{
    ASSERT_FALSE(road.points.empty()) << road.obstacle;
    const float side = groundSizeOf(terrain).x;
    for (std::size_t index = 1; index < road.points.size(); ++index) {
        const RoadPoint& point = road.points[index];
        const RoadPoint& before = road.points[index - 1];
        ASSERT_LE(std::abs(point.height - before.height), route.maxGrade * side * length(point.place - before.place));
        if (!point.bridge) {
            ASSERT_NEAR(point.height, groundUnder(point.place, terrain), 1) << index;
        }
    }
    for (const Vec2 place : route.places)
        EXPECT_TRUE(std::ranges::any_of(
            road.points, [&](const RoadPoint& point) { return side * length(point.place - place) < route.width; }));
}

TEST(Roads, OneRunsStraightOverAPlainAndWindsUpAHill)
{
    const Route route{{{0.5F, 0.1F}, {0.5F, 0.9F}}};
    HeightField plain = landOf([](float, float) { return 7.0F; });
    EXPECT_NEAR(lengthOf(builtOn(plain, route), {600, 600}), 480, 3);

    const HeightField before = landOf([](float, float y) { return 0.35F * y; });
    HeightField hill = before;
    const Road road = builtOn(hill, route);
    expectSoundRoad(road, route, hill);
    // It must climb 168 m at 1 in 10.
    EXPECT_THAT(lengthOf(road, {600, 600}), ::testing::AllOf(::testing::Gt(1680), ::testing::Lt(2300)));
    int turns = 0;
    for (std::size_t index = 2; index < road.points.size(); ++index) {
        const Vec2 step = road.points[index].place - road.points[index - 1].place;
        const Vec2 last = road.points[index - 1].place - road.points[index - 2].place;
        turns += (step.x > 0) != (last.x > 0) ? 1 : 0;
        ASSERT_GT(dot(normalised(step), normalised(last)), 0.75) << "a kink at " << index;
        const Vec2 aside = perpendicular(normalised(step)) * (1.5F / 600);
        ASSERT_NEAR(groundUnder(road.points[index].place + aside, hill),
                    groundUnder(road.points[index].place - aside, hill), 0.45);
    }
    EXPECT_THAT(turns, ::testing::AllOf(::testing::Ge(2), ::testing::Le(10)));
}

TEST(Roads, AnyOnHillsIsSoundLeavesFarGroundAloneAndIsTheSameOnOneThread)
{
    for (int seed = 1; seed <= 4; ++seed) {
        const HeightField before{
            mapCells([](float height) { return height / 6; }, testing::simulatedHills({160, 160}, seed).heights), 5};
        const auto place = [seed](int index) {
            return Vec2{0.1F + 0.8F * Random(seed).at(index).uniform(), 0.15F + 0.35F * static_cast<float>(index)};
        };
        const Route route{
            {place(0), place(1), place(2)}, 3 + 2 * static_cast<float>(seed), 0.06F + 0.02F * static_cast<float>(seed)};
        HeightField terrain = before;
        const Road road = builtOn(terrain, route);
        expectSoundRoad(road, route, terrain);
        for (int cell = 0; cell < before.heights.count(); ++cell)
            if (terrain.heights[cell] != before.heights[cell]) {
                const Vec2 own = toPlace(before.heights.positionOf(cell), before.heights.size());
                ASSERT_TRUE(std::ranges::any_of(
                    road.points, [&](const RoadPoint& point) { return 800 * length(point.place - own) < 55; }));
            }
        HeightField again = before;
        withThreads(1, [&] { EXPECT_TRUE(builtOn(again, route) == road && again == terrain); });
    }
}

TEST(Roads, WithNoWayTheReasonIsGivenAndNothingIsBuilt)
{
    const Route route{{{0.5F, 0.1F}, {0.5F, 0.9F}}};
    const HeightField cliff = landOf([](float, float y) { return y > 300 ? 200.0F : 0.0F; });
    HeightField terrain = cliff;
    EXPECT_THAT(builtOn(terrain, route).obstacle, HasSubstr("too steep for a grade of 10%"));
    EXPECT_TRUE(terrain == cliff);

    terrain = landOf([](float, float) { return 0.0F; });
    const auto strait = [](int top) {
        return tabulate({200, 200}, [top](int, int y) -> std::uint8_t { return y > top && y < top + 30; });
    };
    EXPECT_THAT(builtOn(terrain, route, {strait(90)}).obstacle, HasSubstr("water lies between its points 1 and 2"));
    EXPECT_THAT(builtOn(terrain, route, {strait(165)}).obstacle, HasSubstr("point 2 is in the water"));
    EXPECT_THAT(builtOn(terrain, {{{0.3F, 0.3F}, {0.3F, 0.3F}}}).obstacle, HasSubstr("one place"));
    EXPECT_THAT(testing::errorFrom([&] {
                    (void)builtOn(terrain, {{{0.3F, 0.3F}, {NAN, 0.3F}}});
                }),
                HasSubstr("road 1"));
}

TEST(Roads, ARiverIsBridgedAndItsBedStaysOpen)
{
    const HeightField before = landOf([](float, float y) { return std::abs(y - 300) < 5 ? -1.5F : 1.0F; });
    const RiverNetwork rivers{{200, 200}, 3, {{{{{0, 100}, 0, 10}, {{199, 100}, 0, 10}}}}};
    HeightField terrain = before;
    const Route route{{{0.5F, 0.2F}, {0.5F, 0.8F}}};
    const Road road = builtOn(terrain, route, {.rivers = &rivers});
    expectSoundRoad(road, route, terrain);
    ASSERT_EQ(bridgesOf(road).size(), 1);
    const auto [first, last] = bridgesOf(road).front();
    EXPECT_NEAR(road.points[(first + last) / 2].place.y * 600, 301.5, 3);
    EXPECT_GT(road.points[(first + last) / 2].height, 0);
    EXPECT_TRUE(terrain.heights.cropped({0, 99, 200, 102}) == before.heights.cropped({0, 99, 200, 102}));
}

TEST(Roads, TwoThatCrossMeetAtOneLevel)
{
    HeightField terrain = landOf([](float x, float y) { return 0.05F * x + 3 * std::sin(y / 25); });
    const std::vector<Route> routes{{{{0.1F, 0.5F}, {0.9F, 0.5F}}}, {{{0.5F, 0.1F}, {0.5F, 0.9F}}}};
    const Works works = buildWorks(terrain, {}, routes);
    expectSoundRoad(works.roads[0], routes[0], terrain);
    expectSoundRoad(works.roads[1], routes[1], terrain);
}

TEST(RoadQuality, OneClimbsFromTheFootOfASurveyToItsTop)
{
    const auto file = testing::realData("lidar/tyrol_gullies.tif");
    if (!file)
        GTEST_SKIP() << "needs RIDGELINE_TEST_DATA";
    const HeightField before = readElevation(*file).terrain;
    HeightField terrain = before;
    const Route route{{{0.2F, 0.1F}, {0.93F, 0.93F}}};
    const Road road = builtOn(terrain, route);
    expectSoundRoad(road, route, terrain);
    const auto isDeep = [&](const RoadPoint& point) {
        return std::abs(point.height - groundUnder(point.place, before)) >= 10;
    };
    EXPECT_LT(10 * std::ranges::count_if(road.points, isDeep), road.points.size());
}

TEST(Pads, OneIsLevelAtTheMeanOfItsGroundWithSlopesThatMeetTheHill)
{
    const HeightField before = landOf([](float x, float) { return 0.3F * x; });
    HeightField terrain = before;
    const Pad pad{{{0.45F, 0.45F}, {0.55F, 0.45F}, {0.55F, 0.55F}, {0.45F, 0.55F}}};
    const float level = buildWorks(terrain, std::span(&pad, 1), {}).pads.at(0).level.value_or(0);
    EXPECT_NEAR(level, 0.3 * 298.5, 0.01);
    EXPECT_TRUE(terrain.heights.cropped({90, 90, 110, 110}) == Grid<float>({20, 20}, level));
    for (int x = 1; x < 200; ++x)
        ASSERT_THAT(terrain.heights(x, 100) - terrain.heights(x - 1, 100),
                    ::testing::AllOf(::testing::Ge(0), ::testing::Lt(3 * 1.5)));
    const Rect changed = boundsOfChange(before.heights, terrain.heights);
    EXPECT_EQ(changed.intersected({78, 78, 122, 122}), changed);
}

TEST(Pads, TheyAndRoadsHaveTheirOwnMaterialAndNoPlants)
{
    surface::SurfaceInputs inputs = testing::hillsWithRivers(1);
    HeightField terrain = *inputs.terrain;
    const std::vector<Pad> pads{{{{0.1F, 0.1F}, {0.3F, 0.1F}, {0.3F, 0.3F}, {0.1F, 0.3F}}}};
    const std::vector<Route> routes{{{{0.4F, 0.5F}, {0.9F, 0.8F}}, 10}};
    inputs.works = std::make_shared<const Works>(buildWorks(terrain, pads, routes));
    inputs.terrain = std::make_shared<const HeightField>(terrain);
    inputs.rivers = {};
    const surface::Surface surface(inputs);
    const std::vector<RoadPoint>& line = inputs.works->roads[0].points;
    ASSERT_FALSE(line.empty());
    for (const Vec2 place : {Vec2{0.2F, 0.2F}, line[line.size() / 2].place})
        EXPECT_EQ(surface.coverAt({place}).weightOf(Material::Road), 1);
    EXPECT_EQ(surface.coverAt({{0.8F, 0.1F}}).weightOf(Material::Road), 0);
    for (const surface::Plant& plant : scatterPlants(surface, allOf(plotsOf(surface)))) {
        ASSERT_GT(std::max(std::abs(plant.place.x - 0.2F), std::abs(plant.place.y - 0.2F)), 0.1F);
        for (const RoadPoint& point : line)
            ASSERT_GT(1024 * length(point.place - plant.place), 5);
    }
}

} // namespace
} // namespace ridgeline
