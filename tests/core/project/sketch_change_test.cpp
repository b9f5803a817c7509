#include "core/project/painting/sketch_change.h"

#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "core/project/painting/brush.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(SketchChange, TurnsEitherSketchIntoTheOther)
{
    const Sketch speckled = tabulate(
        {300, 300}, [](int x, int y) { return static_cast<std::int8_t>(Random(1).at(x / 3, y).below(255) - 127); });
    const Sketch high(speckled.size(), fullStroke);
    const Sketch low(speckled.size(), -fullStroke); // differs from `high` in more cells than one run can hold
    for (const Sketch& after : {speckled, low}) {
        const SketchChange change(high, after, high.bounds());
        Sketch sketch = high;
        change.toggle(sketch);
        EXPECT_EQ(sketch, after);
        change.toggle(sketch);
        EXPECT_EQ(sketch, high);
    }
}

TEST(SketchChange, IsEmptyForEqualSketches)
{
    const Sketch sketch({8, 8}, 3);
    EXPECT_TRUE(SketchChange(sketch, sketch, sketch.bounds()).empty());
}

TEST(SketchChange, OfADiagonalStrokeIsFarSmallerThanItsBox)
{
    const auto blank = std::make_shared<const Sketch>(Size{1024, 1024});
    BrushStroke stroke(blank, blank->size(), {BrushKind::Ridge, 20}, {{0, 0}});
    stroke.extend({{1023, 1023}});
    stroke.finish();
    EXPECT_EQ(stroke.area(), blank->bounds());
    EXPECT_LT(SketchChange(*blank, stroke.painted(), stroke.area()).bytes(), 100'000U);
}

} // namespace
} // namespace ridgeline
