#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/rivers/polyline.h"
#include "core/rivers/rivers.h"
#include "core/types/place.h"
#include "tests/support/quality.h"
#include "tests/support/rivers.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

class DrawnWater : public ::testing::Test {
protected:
    [[nodiscard]] Drained draw(const Line& cells, float width = 0) const
    {
        DrawnRiver river{cells, width};
        for (Vec2& place : river.places)
            place = toPlace(place, ground.heights.size());
        Drained result = drain(ground, {0, {river}}, options);
        expectSound(result.rivers);
        return result;
    }

    [[nodiscard]] Drained dam(Vec2 cell, float depth) const
    {
        return drain(ground, {0.5F, {}, {{toPlace(cell, ground.heights.size()), depth}}}, options);
    }

    /// Makes the ground a round island in a sea at 0 m.
    void makeIsland()
    {
        const float lowest = rangeOf(ground.heights).min;
        ground.heights = tabulate(ground.heights.size(), [&](int x, int y) {
            return (ground.heights(x, y) - lowest + 20) * smoothstep(90, 30, length(cellCentre(x - 100, y - 100)));
        });
        options.water = maskOf([](float height) { return height == 0; }, ground.heights);
    }

    HeightField ground = simulatedHills({200, 200}, 1);
    DrainageOptions options;
};

TEST_F(DrawnWater, ARiverRunsAlongAllOfItsLineWhicheverWayThatWasDrawn)
{
    for (int trial = 0; trial < 12; ++trial) {
        SCOPED_TRACE(trial);
        ground = trial == 0 ? HeightField{Grid<float>({200, 200}, 50), 30} : simulatedHills({200, 200}, trial);
        const Random random(trial);
        Line line;
        for (const float x : {30.0F, 100.0F, 170.0F})
            line.push_back({x, 100 + 45 * random.at(line.size()).centred()});
        const Drained result = draw(line);
        EXPECT_THAT(result.notes, IsEmpty());
        const Line course = courseFrom(result.rivers, line.front());
        const Line other = courseFrom(result.rivers, line.back());
        for (const Vec2 point : rivers::splineThrough(line, 5))
            ASSERT_LT(distanceTo({course, other}, point), 5) << point.x;
        EXPECT_LE(floodedShare(result.terrain), floodedShare(ground) + (trial == 0 ? 0.005 : 0.002));
        EXPECT_EQ(draw({line.rbegin(), line.rend()}).terrain, result.terrain);
    }
}

TEST_F(DrawnWater, ARiverCrossesARidgeByAGorgeAndFarGroundKeepsItsBits)
{
    ground = straightValley({200, 200}, 0.02F, 0.01F);
    for (int y = 0; y < 200; ++y)
        for (int x = 0; x < 200; ++x)
            ground.heights(x, y) += 150 * smoothstep(25, 0, std::abs(static_cast<float>(y) - 100));
    const Drained result = draw({{100, 10}, {100, 199}}, 12);
    EXPECT_LT(rangeOf(result.terrain.heights.cropped({95, 100, 106, 101})).min, 40);
    EXPECT_GT(result.terrain.heights(75, 100), 150);
    EXPECT_EQ(result.terrain.heights.cropped({0, 0, 40, 200}), ground.heights.cropped({0, 0, 40, 200}));
    EXPECT_NEAR(result.rivers.reaches.at(0).points.back().width, 12, 1.2);
    EXPECT_GT(result.rivers.reaches.at(0).points.back().cell.y, 198);
}

TEST_F(DrawnWater, ARiverRunsIntoTheSeaAndOneFromCoastToCoastRunsBothWays)
{
    makeIsland();
    for (const bool crosses : {false, true}) {
        const Drained result = draw({{2, 90}, {100, 100}, {crosses ? 198.0F : 130.0F, 120}});
        EXPECT_EQ(result.notes.size(), crosses ? 1 : 0);
        EXPECT_EQ(result.rivers.reaches.size(), crosses ? 2 : 1);
        for (const Reach& reach : result.rivers.reaches) {
            EXPECT_EQ(reach.points.back().level, 0);
            EXPECT_GT(length(reach.points.back().cell - reach.points.front().cell), 35);
        }
        EXPECT_EQ(maskOf([](float height) { return height <= 0; }, result.terrain.heights), options.water);
    }
}

TEST_F(DrawnWater, ARiverRunsOutOfAHighLakeAndNotUpToIt)
{
    ground = straightValley({201, 200}, 0.3F, 0.3F);
    const Rect lake{90, 20, 111, 40};
    ground.heights.paste(Grid<float>(lake.size(), 470), lake.left, lake.top);
    options.water = maskOf([](float height) { return height == 470; }, ground.heights);
    for (const float start : {30.0F, 5.0F}) { // from the lake, and right through it
        const Drained result = draw({{100, start}, {110, 170}});
        EXPECT_LT(rangeOf(mapCells(std::minus<>(), result.terrain.heights, ground.heights)).max, 5);
        EXPECT_GT(courseFrom(result.rivers, {102, 40}).back().y, 190);
    }
}

TEST_F(DrawnWater, AwkwardLinesGetANote)
{
    EXPECT_THAT(draw({{-300, 20}, {100, 100}, {150, 900}}).notes, ElementsAre(HasSubstr("river 1 leaves the map")));
    EXPECT_THAT(draw({{20, 100}, {130, 100}, {130, 50}, {80, 50}, {80, 180}}).notes,
                ElementsAre(HasSubstr("crosses itself")));
    EXPECT_THAT(draw({{20, 100}, {180, 100}}, 5000).notes, ElementsAre(HasSubstr("is made 240 m wide")));
    makeIsland();
    for (const Line& line : {Line{{-50, -50}, {-9, -90}}, {{100, 100}, {100, 100}}, {{2, 2}, {20, 2}}}) {
        const Drained result = draw(line);
        EXPECT_THAT(result.notes, ElementsAre(HasSubstr("is left out")));
        EXPECT_EQ(result.terrain, ground);
    }
}

TEST_F(DrawnWater, NoScribbleBreaksTheTerrain)
{
    makeIsland();
    const Range range = rangeOf(ground.heights);
    for (int trial = 0; trial < 20; ++trial) {
        SCOPED_TRACE(trial);
        Line line(2 + trial);
        for (int index = 0; Vec2 & point : line) {
            const Random random = Random(trial).at(index++);
            point = Vec2{100, 100} + Vec2{random.centred(), random.at(1).centred()} * 130;
        }
        const HeightField result = draw(line).terrain;
        EXPECT_TRUE(std::all_of(result.heights.begin(), result.heights.end(), [&](float height) {
            return Limits{range.min, range.max}.hold(height);
        }));
        EXPECT_LE(floodedShare(result), floodedShare(ground) + 0.002);
    }
}

TEST_F(DrawnWater, FixedGroundKeepsItsBits)
{
    options.fixed = Mask({200, 200});
    const Rect block{90, 60, 110, 140};
    options.fixed.paste(Mask(block.size(), 1), block.left, block.top);
    for (int y = block.top; y < block.bottom; ++y)
        for (int x = block.left; x < block.right; ++x)
            ground.heights(x, y) += 300;
    const Drained result = draw({{20, 100}, {180, 100}});
    EXPECT_EQ(result.terrain.heights.cropped(block), ground.heights.cropped(block));
    EXPECT_THAT(result.notes, ElementsAre(HasSubstr("locked")));
}

TEST_F(DrawnWater, ADamHoldsALakeOfItsDepthWithAnOutlet)
{
    ground = straightValley({201, 200}, 0.05F, 0.3F);
    for (const float depth : {4.0F, 10.0F, 25.0F}) {
        const Drained result = dam({102, 120}, depth);
        ASSERT_EQ(result.rivers.lakes.size(), 1);
        const Lake& lake = result.rivers.lakes[0];
        EXPECT_NEAR(lake.level, ground.heights(100, 120) + depth, 1.1);
        EXPECT_NEAR(lake.area.top, 120 - 2 * depth, 3); // the floor climbs half a metre in each cell
        EXPECT_LE(lake.area.bottom, 123);
        EXPECT_EQ(std::ranges::count_if(result.rivers.reaches,
                                        [&](const Reach& reach) {
                                            return reach.points.front().level == lake.level &&
                                                   reach.points.back().cell.y > 125;
                                        }),
                  1);
        EXPECT_EQ(result.terrain.heights.cropped({0, 0, 201, 110}), ground.heights.cropped({0, 0, 201, 110}));
    }
}

TEST_F(DrawnWater, ALakeThatWouldSpillOrHasNoValleyGetsANote)
{
    ground = straightValley({201, 200}, 0.05F, 0.3F);
    EXPECT_THAT(dam({100, 40}, 60).notes, ElementsAre(HasSubstr("lake 1 is only")));
    ground.heights = Grid<float>({200, 200}, 5);
    EXPECT_THAT(dam({100, 100}, 10).notes, ElementsAre(HasSubstr("is left out")));
}

TEST(Polylines, KeepOnlyThePointsThatTheirShapeNeeds)
{
    const Line corner{{0, 0}, {1, 0.1F}, {2, 0}, {5, 0}, {5.1F, 2}, {5, 4}};
    EXPECT_EQ(rivers::simplified(corner, 0.2F), (Line{{0, 0}, {5, 0}, {5, 4}}));
    for (const Vec2 point : corner)
        EXPECT_EQ(std::ranges::count(rivers::splineThrough(corner, 0.3F), point), 1);
}

} // namespace
} // namespace ridgeline::testing
