#include "core/project/painting/map_aids.h"

#include "core/grid/parallel.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(MapAids, RoundNumbersAreOnesTwosAndFives)
{
    for (const auto& [value, round] : {std::pair{1.0, 1.0}, {1.99, 1}, {0.03, 0.02}, {730, 500}, {9999, 5000}})
        EXPECT_DOUBLE_EQ(roundNumberBelow(value), round);
    EXPECT_EQ(contourInterval(1850), 100);
}

TEST(MapAids, ContoursLieAtMultiplesOfTheIntervalAndNotOnLevelGround)
{
    const Grid<float> ramp = tabulate({60, 3}, [](int x, int) { return 5.0F * static_cast<float>(x); });
    const Grid<OverlayPixel> lines = drawContours(ramp, 50, {ramp.size()});
    for (int x = 1; x < 59; ++x)
        EXPECT_EQ(lines(x, 1).opacity > 0, x % 10 == 0) << "column " << x;
    EXPECT_GT(lines(50, 1).opacity, lines(40, 1).opacity);
    EXPECT_EQ(drawContours(Grid<float>({4, 4}, 100), 50, {{4, 4}}), Grid<OverlayPixel>({4, 4}));
}

} // namespace
} // namespace ridgeline
