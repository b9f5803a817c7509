#include "core/project/undo/grid_change.h"

#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "core/project/painting/brush.h"
#include "core/types/sketch.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(GridChange, TurnsEitherSketchIntoTheOther)
{
    const Sketch speckled = tabulate(
        {300, 300}, [](int x, int y) { return static_cast<std::int8_t>(Random(1).at(x / 3, y).below(255) - 127); });
    const Sketch high(speckled.size(), fullStroke);
    const Sketch low(speckled.size(), -fullStroke); // differs from `high` in more cells than one run can hold
    for (const Sketch& after : {speckled, low}) {
        const GridChange change(high, after, high.bounds());
        Sketch sketch = high;
        change.toggle(sketch);
        EXPECT_EQ(sketch, after);
        change.toggle(sketch);
        EXPECT_EQ(sketch, high);
    }
}

TEST(GridChange, IsEmptyForEqualSketches)
{
    const Sketch sketch({8, 8}, 3);
    EXPECT_TRUE(GridChange(sketch, sketch, sketch.bounds()).empty());
}

TEST(GridChange, OfADiagonalStrokeIsFarSmallerThanItsBox)
{
    const auto blank = std::make_shared<const Sketch>(Size{1024, 1024});
    BrushStroke stroke(blank, blank->size(), {brushes::ridge, 20}, {{0, 0}});
    stroke.extend({{1023, 1023}});
    stroke.finish();
    EXPECT_EQ(stroke.area(), blank->bounds());
    EXPECT_LT(GridChange(*blank, stroke.painted(), stroke.area()).bytes(), 100'000U);
}

TEST(GridChange, ServesCellsOfAnyPlainType)
{
    const Grid<float> before = tabulate({40, 30}, [](int x, int y) { return Random(2).at(x, y).centred(); });
    Grid<float> after = before;
    after.paste(Grid<float>({5, 3}, 1e6F), 20, 10);
    const GridChange change(before, after, {18, 9, 27, 14});
    Grid<float> toggled = before;
    change.toggle(toggled);
    EXPECT_EQ(toggled, after);
    change.toggle(toggled);
    EXPECT_EQ(toggled, before);
}

} // namespace
} // namespace ridgeline
