#include "core/synthesis/strokes/strokes.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/synthesis/strokes/prominence.h"
#include "core/synthesis/trace.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

#include <numbers>

namespace ridgeline {
namespace {

using testing::distanceTo;
using testing::drawSketch;
using testing::Line;

constexpr Size size{512, 384};
const std::vector<Line> north{{{60, 90}, {250, 120}, {450, 80}}};
const std::vector<Line> south{{{40, 300}, {470, 270}}};

void expectAlong(const Strokes& strokes, FeatureKind kind, const std::vector<Line>& lines, float slack)
{
    const FeatureGraph graph = fromReduced(strokes.features(kind), strokes.step);
    EXPECT_GT(totalLength(graph), 340);
    for (const FeaturePoint& point : graph) {
        ASSERT_LE(point.degree(), 2);
        ASSERT_LT(distanceTo(lines, point.position), slack);
    }
}

TEST(Strokes, RidgesAndValleysOfAnyWidthGiveOneLineEach)
{
    for (const float width : {1.5F, 12.0F, 30.0F, 70.0F}) {
        SCOPED_TRACE(width);
        const Strokes strokes = interpretSketch(drawSketch(size, north, south, width), size, Random(1));
        expectAlong(strokes, FeatureKind::Ridge, north, 12 + width / 2);
        expectAlong(strokes, FeatureKind::Valley, south, 12 + width / 2);
    }
}

TEST(Strokes, AStraightStrokeHasNoForksOrLoopsAtAnyAngleOrWidth)
{
    for (int eighth = 0; eighth < 8; ++eighth)
        for (int width = 4; width <= 32; width += 4) {
            const Vec2 half = directionAt(std::numbers::pi_v<float> * static_cast<float>(eighth) / 8) * 100;
            const Vec2 centre{127.5F, 127.5F};
            const Sketch sketch =
                drawSketch({256, 256}, {{centre - half, centre + half}}, {}, static_cast<float>(width));
            const FeatureGraph line = interpretSketch(sketch, sketch.size(), Random(1)).ridges;
            const auto onPath = [](const FeaturePoint& point) { return point.degree() == 2; };
            EXPECT_EQ(std::ssize(line) - std::count_if(line.begin(), line.end(), onPath), 2)
                << eighth << " eighths of a half turn, " << width << " wide";
        }
}

TEST(Strokes, PaleSoftPaintWorksAsWell)
{
    const Grid<float> soft =
        blur(mapCells([](std::int8_t paint) { return 0.3F * paint; }, drawSketch(size, north, {}, 40)), 14);
    const Sketch sketch = mapCells([](float paint) { return static_cast<std::int8_t>(paint); }, soft);
    const Strokes strokes = interpretSketch(sketch, size, Random(1));
    expectAlong(strokes, FeatureKind::Ridge, north, 30);
    EXPECT_TRUE(strokes.valleys.empty());
}

TEST(Strokes, ASketchIsStretchedOverTheTerrain)
{
    const Sketch small = drawSketch({128, 192}, {{{10, 50}, {118, 50}}}, {}, 4);
    expectAlong(interpretSketch(small, size, Random(1)), FeatureKind::Ridge, {{{40, 100}, {474, 100}}}, 16);
}

TEST(Strokes, ARingOfAnyWidthStaysClosedAndHoldsWater)
{
    for (const float width : {3.0F, 14.0F, 40.0F}) {
        const Strokes strokes =
            interpretSketch(drawSketch(size, {testing::circle({250, 190}, 120)}, {}, width), size, Random(2));
        for (const int factor : {1, 4}) {
            const Grid<FlowRole> roles = flowRoles(strokes, factor);
            const FlowNetwork network = routeFlow(Grid<float>(roles.size()), roles);
            int cell = roles.indexOf(250 / factor, 190 / factor);
            while (network.receivers[cell] != cell)
                cell = network.receivers[cell];
            EXPECT_EQ(roles[cell], FlowRole::Land) << "width " << width << ", reduced by " << factor;
        }
    }
}

TEST(Prominence, IsAddedOnlyWhereAStrokeLacksIt)
{
    const Strokes strokes = interpretSketch(drawSketch(size, north, south), size, Random(1));
    const Grid<float> change = missingProminence(Grid<float>(strokes.paint.size()), strokes, 100);
    const auto at = [&](Vec2 cell) { return sampleBilinear(change, toReduced(cell, strokes.step)); };
    EXPECT_NEAR(at({250, 120}), 100, 15);
    EXPECT_NEAR(at({255, 285}), -100, 15);
    EXPECT_EQ(at({250, 200}), 0);

    const Grid<float> bold = mapCells([](float metres) { return 3 * metres; }, change);
    EXPECT_EQ(missingProminence(bold, strokes, 100), Grid<float>(change.size()));
}

TEST(Trace, TurnsACanyonIntoARange)
{
    const HeightField canyon{tabulate(size,
                                      [](int x, int y) {
                                          return std::min(distanceTo(south, cellCentre(x, y)), 20.0F) * 20 +
                                                 std::max(0.0F, 20 - distanceTo(north, cellCentre(x, y))) * 15;
                                      }),
                             30};
    const Sketch both = traceSketch(canyon);
    EXPECT_EQ(both(255, 285), -fullStroke);
    EXPECT_EQ(both(155, 105), fullStroke);
    EXPECT_EQ(both(250, 200), 0);

    const Sketch range = traceSketch(canyon, {.ridges = false, .invert = true});
    EXPECT_EQ(range(255, 285), fullStroke);
    EXPECT_EQ(range(155, 105), 0);
}

} // namespace
} // namespace ridgeline
