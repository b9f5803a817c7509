#include "core/earthworks/sculpt.h"

#include "core/graphics/ground_probe.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::earthworks {
namespace {

/// A plane of 200 m a side that rises 1 in 2 to the east.
HeightField slopeOf(int cells)
{
    const float cellSize = 200 / static_cast<float>(cells);
    return {tabulate({cells, cells}, [&](int x, int /*y*/) { return (static_cast<float>(x) + 0.5F) * cellSize / 2; }),
            cellSize};
}

HeightField sculpted(HeightField terrain, const SculptStroke& stroke, const Mask& water = {})
{
    const Grid<float> original = terrain.heights;
    applyStroke(terrain, stroke, {original, water});
    return terrain;
}

constexpr Vec2 middle{0.5025F, 0.5025F}; ///< the centre of cell (100, 100) of 200

TEST(Sculpt, RaisingAndLoweringFollowStrengthAndPressureAndStayUnderTheBrush)
{
    const HeightField before = slopeOf(200);
    const HeightField raised = sculpted(before, {SculptMode::Raise, 20, 0.5F, 0.7F, 0, 0, {{middle}}});
    const HeightField lowered = sculpted(before, {SculptMode::Lower, 20, 0.5F, 0.7F, 0, 0, {{middle, 0.5F}}});
    EXPECT_NEAR(raised.heights(100, 100) - before.heights(100, 100), 0.5, 1e-4);
    EXPECT_NEAR(lowered.heights(100, 100) - before.heights(100, 100), -0.25, 1e-4);
    EXPECT_EQ(boundsOfChange(before.heights, raised.heights), (Rect{81, 81, 120, 120}));
}

TEST(Sculpt, FlattenRampAndTerraceReachTheirShapes)
{
    const HeightField flat = sculpted(slopeOf(200), {SculptMode::Flatten, 20, 1, 0.5F, 33, 0, {{middle}}});
    EXPECT_TRUE(flat.heights.cropped({94, 94, 107, 107}) == Grid<float>({13, 13}, 33));

    const HeightField ramp =
        sculpted(slopeOf(200), {SculptMode::Ramp, 8, 1, 0.5F, 10, 20, {{{0.5025F, 0.2525F}}, {{0.5025F, 0.7525F}}}});
    for (int y = 50; y <= 150; y += 10)
        EXPECT_NEAR(ramp.heights(103, y), 10 + (y - 50) / 10.0, 1e-3);

    const HeightField steps =
        sculpted(slopeOf(200), {SculptMode::Terrace, 60, 1, 0.1F, 10, 0, std::vector<Dab>(30, {middle})});
    EXPECT_NEAR(steps.heights(94, 100), 50, 0.05);
    EXPECT_NEAR(steps.heights(105, 100), 50, 0.05);
    EXPECT_NEAR(steps.heights(115, 100), 60, 0.05);
}

TEST(Sculpt, SmoothingCalmsNoiseErasingBringsBackItsBitsAndWaterStaysLevel)
{
    const HeightField noisy{testing::whiteNoise({200, 200}, 1), 1};
    HeightField terrain = sculpted(noisy, {SculptMode::Smooth, 30, 1, 0.3F, 0, 0, {{middle}}});
    EXPECT_LT(meanMagnitude(terrain.heights.cropped({90, 90, 110, 110})), 0.1);
    applyStroke(terrain, {SculptMode::Erase, 60, 1, 0.3F, 0, 0, {{middle}}}, {noisy.heights, {}});
    EXPECT_TRUE(terrain == noisy);
    EXPECT_TRUE(sculpted(noisy, {SculptMode::Raise, 30, 1, 0.3F, 0, 0, {{middle}}}, Mask({200, 200}, 1)) == noisy);
}

TEST(Sculpt, AStrokeIsTheSameAtAnyResolutionAndAnySpeed)
{
    const auto drawnIn = [](int events) {
        SculptStroke stroke{SculptMode::Raise, 15};
        for (int event = 0; event <= events; ++event)
            extendStroke(stroke, {{0.2F + 0.59F * static_cast<float>(event) / static_cast<float>(events), 0.4F}},
                         {200, 200});
        return stroke;
    };
    const Grid<float> coarse = sculpted(slopeOf(100), drawnIn(1)).heights;
    EXPECT_GT(testing::largestDifference(coarse, slopeOf(100).heights), 2);
    EXPECT_LT(testing::largestDifference(coarse, reduce(sculpted(slopeOf(400), drawnIn(500)).heights, 4)), 0.05);
}

TEST(GroundProbe, ARayMeetsAPlaneWhereAlgebraSaysAndATransectMeasuresIt)
{
    const HeightField slope = slopeOf(200);
    // 100 - t = (t - 50 + 0.5) / 2
    EXPECT_NEAR(castRay(slope.heights, {{-50, 20}, 100, {1, 0}, -1}).value_or(Vec2()).x, 124.75 / 1.5 - 50, 1e-3);
    EXPECT_EQ(castRay(slope.heights, {{7, 9}, 500, {}, -1}), (Vec2{7, 9}));
    EXPECT_FALSE(castRay(slope.heights, {{-50, 20}, 300, {1, 0}, 0}));
    EXPECT_FALSE(castRay(slope.heights, {{-50, 20}, 100, {-1, 0}, -1}));

    const Transect across = transectOf(slope, {0.6F, 0.1F}, {0.3F, 0.5F});
    EXPECT_NEAR(across.distance, 100, 1e-3);
    EXPECT_NEAR(across.descent, 30, 1e-3);
    EXPECT_EQ(across.climb, 0);
    EXPECT_NEAR(across.steepest, 0.3, 1e-3);
}

} // namespace
} // namespace ridgeline::earthworks
