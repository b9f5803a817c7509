#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/valleys/breach.h"
#include "core/synthesis/valleys/meanders.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// A valley along row 64 that falls to the west by 0.5 m a cell, with a dam across it at column 100.
Grid<float> dammedValley(float damHeight, int length = 192)
{
    return tabulate({length, 128}, [&](int x, int y) {
        const auto across = static_cast<float>(y - 64);
        const auto along = static_cast<float>(x);
        return 0.5F * along + 3 * std::hypot(across, 2.0F) + damHeight * std::exp(-square((along - 100) / 8));
    });
}

Grid<float> graded(const Grid<float>& heights)
{
    return breachHollows(heights, interpretSketch({}, heights.size(), Random(1)), {});
}

TEST(Grading, ADamIsRemovedAcrossTheValleyAndNotSlotted)
{
    for (const float damHeight : {15.0F, 30.0F, 60.0F}) {
        // Blurring closes a slot, but leaves a valley open. The valley's head is higher than any of the dams.
        const Grid<float> soft = blur(graded(dammedValley(damHeight, 320)), 2);
        const auto floorAt = [&](int x) { return rangeOf(soft.cropped({x, 54, x + 1, 75})).min; };
        for (int x = 20; x < 170; x += 2)
            EXPECT_LT(floorAt(x), floorAt(x + 12)) << "column " << x << " behind a dam of " << damHeight << " m";
    }
}

TEST(Grading, LevelGroundStaysLevel)
{
    const Grid<float> plain({96, 64}, 120);
    EXPECT_LT(rangeOf(graded(plain)).span(), 1e-3F);
}

TEST(Grading, AFloodPlainWidensDownstreamAndWithTheStyle)
{
    const Grid<float> valley = dammedValley(0);
    const auto widthAt = [&](int x, float plainShare) {
        const Grid<float> filled =
            breachHollows(valley, interpretSketch({}, valley.size(), Random(1)), {.plainShare = plainShare});
        const Grid<float> section = filled.cropped({x, 0, x + 1, 128});
        return std::count_if(section.begin(), section.end(),
                             [floor = rangeOf(section).min](float height) { return height < floor + 0.6F; });
    };
    EXPECT_GT(widthAt(30, 1), widthAt(185, 1));
    EXPECT_GT(widthAt(30, 1), widthAt(30, 0));
}

TEST(Meanders, AStraightValleySwingsToBothSidesAndFarGroundStays)
{
    constexpr Size size{640, 256};
    Strokes strokes = interpretSketch(testing::drawSketch(size, {}, {{{0, 128}, {639, 128}}}), size, Random(1));
    for (FeaturePoint& point : strokes.valleys)
        point.position.y = toReduced({0, 128}, strokes.step).y;
    Grid<float> heights = tabulate(size, [](int, int y) { return std::abs(static_cast<float>(y - 128)); });
    const Grid<float> change = changeToMeander(heights, 1, strokes, Random(2));
    EXPECT_EQ(rangeOf(change.cropped({0, 0, 640, 64})).span(), 0);

    addTo(heights, change);
    std::vector<std::ptrdiff_t> floorRows;
    for (int x = 40; x < 600; ++x) {
        const Grid<float> section = heights.cropped({x, 0, x + 1, 256});
        floorRows.push_back(std::min_element(section.begin(), section.end()) - section.begin() - 128);
    }
    const auto [north, south] = std::ranges::minmax(floorRows);
    EXPECT_TRUE(north <= -4 && north >= -12) << north;
    EXPECT_TRUE(south >= 4 && south <= 12) << south;
}

} // namespace
} // namespace ridgeline
