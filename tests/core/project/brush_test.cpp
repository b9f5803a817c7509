#include "core/project/painting/brush.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

std::shared_ptr<const Sketch> filled(Size size, std::int8_t ink = 0)
{
    return std::make_shared<const Sketch>(size, ink);
}

BrushStroke strokeThrough(const std::shared_ptr<const Sketch>& sketch, Brush brush, const std::vector<Vec2>& points)
{
    BrushStroke stroke(sketch, sketch->size(), brush, {points.front()});
    for (const Vec2 point : points)
        stroke.extend({point});
    stroke.finish();
    return stroke;
}

TEST(BrushStroke, ADotCoversTheAreaOfItsDisc)
{
    const BrushStroke dot(filled({64, 64}), {64, 64}, {brushes::valley, 10}, {{30.3F, 20}});
    float area = 0;
    for (const std::int8_t ink : dot.painted())
        area -= static_cast<float>(ink) / fullStroke;
    EXPECT_NEAR(area, 314.16, 2);
    EXPECT_EQ(dot.painted()(30, 20), -fullStroke);
}

TEST(BrushStroke, JoinsDistantPointsFromEndToEnd)
{
    const BrushStroke stroke = strokeThrough(filled({100, 20}), {brushes::ridge, 3}, {{10, 10}, {90, 10}});
    for (int x = 10; x <= 90; ++x)
        ASSERT_EQ(stroke.painted()(x, 10), fullStroke) << x;
    EXPECT_EQ(stroke.painted()(50, 15), 0);
}

TEST(BrushStroke, RoundsCorners)
{
    const BrushStroke stroke = strokeThrough(filled({100, 100}), {brushes::ridge, 2}, {{10, 10}, {90, 10}, {90, 90}});
    EXPECT_EQ(stroke.painted()(90, 10), 0);
    EXPECT_EQ(stroke.painted()(80, 20), fullStroke);
}

TEST(BrushStroke, KeepsItsSoftEdgeHoweverOftenItPasses)
{
    const auto sketch = filled({40, 20});
    const Brush brush{brushes::ridge, 4};
    EXPECT_EQ(strokeThrough(sketch, brush, {{5, 10}, {35, 10}}).painted(),
              strokeThrough(sketch, brush, {{5, 10}, {35, 10}, {5, 10}, {35, 10}}).painted());
}

TEST(BrushStroke, ErasesAndChangesNothingOutsideItsRegion)
{
    const BrushStroke stroke = strokeThrough(filled({60, 60}, 90), {brushes::erase, 5}, {{-20, -5}, {20, 30}});
    EXPECT_EQ(stroke.painted()(20, 30), 0);
    EXPECT_LT(stroke.area().right, 30);
    for (int y = 0; y < 60; ++y)
        for (int x = 0; x < 60; ++x)
            ASSERT_TRUE(stroke.area().contains(x, y) || stroke.painted()(x, y) == 90);
}

TEST(BrushStroke, OffTheMapPaintsNothing)
{
    EXPECT_TRUE(strokeThrough(filled({20, 20}), {brushes::ridge, 4}, {{-50, 5}, {-30, 500}}).area().empty());
}

TEST(BrushStroke, IsRoundOnTheGroundWhenTheSketchIsStretched)
{
    const BrushStroke dot(filled({100, 100}), {400, 100}, {brushes::ridge, 40}, {{201.5F, 50}});
    EXPECT_NEAR(dot.painted()(60, 50), fullStroke / 2.0, 1);
    EXPECT_NEAR(dot.painted()(50, 90), fullStroke / 2.0, 1);
}

TEST(BrushStroke, ALightTouchIsNarrowerAndFainter)
{
    const auto blank = filled({200, 60});
    BrushStroke stroke(blank, blank->size(), {brushes::ridge, 20}, {{20, 30}, 0});
    for (const float x : {60.0F, 100.0F, 140.0F, 180.0F})
        stroke.extend({{x, 30}, x < 80 ? 0.0F : 1.0F});
    stroke.finish();
    const auto widthAt = [&](int x) {
        const Sketch column = stroke.painted().cropped({x, 0, x + 1, 60});
        return std::count_if(column.begin(), column.end(), [&](std::int8_t ink) { return 2 * ink > column(0, 30); });
    };
    EXPECT_NEAR(widthAt(25), 10, 1);
    EXPECT_NEAR(widthAt(160), 40, 1);
    EXPECT_NEAR(stroke.painted()(25, 30), 70, 1);
    EXPECT_EQ(stroke.painted()(160, 30), fullStroke);
}

TEST(BrushStroke, NeverMixesTwoStylesIntoAThird)
{
    const Regions painted =
        strokeThrough(filled({60, 60}, 1), {brushes::region, 7.3F, 6}, {{5, 8}, {50, 41}}).painted();
    EXPECT_EQ(painted(5, 8), 6);
    EXPECT_TRUE(
        std::all_of(painted.begin(), painted.end(), [](std::int8_t style) { return style == 1 || style == 6; }));
}

TEST(FillArea, StopsAtEvenTheThinnestSlantingLine)
{
    for (const Brush brush :
         {Brush{brushes::region, 0.1F, 3}, Brush{brushes::water, 0.1F}, Brush{brushes::lock, 0.1F}}) {
        const Sketch halved = strokeThrough(filled({50, 50}), brush, {{-5, 0}, {60, 52}}).painted();
        const Sketch result = fillArea(halved, brush, {0.9F, 0.1F});
        EXPECT_EQ(result(49, 0), brush.ink());
        EXPECT_EQ(result(10, 2), brush.ink());
        EXPECT_EQ(result(0, 49), 0);
        EXPECT_EQ(fillArea(result, brush, {0.9F, 0.1F}), result);
        EXPECT_EQ(fillArea(result, brush.eraser(), {0.9F, 0.1F})(49, 0), 0);
    }
}

} // namespace
} // namespace ridgeline
