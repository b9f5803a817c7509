#include "tests/support/rivers.h"

#include "core/grid/masks.h"

#include <gtest/gtest.h>

namespace ridgeline::testing {

HeightField straightValley(Size size, float fall, float sideSlope)
{
    const int middle = size.width / 2;
    const auto heightAt = [&](int x, int y) {
        return 10 *
               (fall * static_cast<float>(size.height - 1 - y) + sideSlope * static_cast<float>(std::abs(x - middle)));
    };
    return {tabulate(size, heightAt), 10};
}

void expectSound(const RiverNetwork& network)
{
    for (const Reach& reach : network.reaches) {
        ASSERT_GE(reach.points.size(), 2);
        EXPECT_TRUE(std::ranges::is_sorted(reach.points, std::greater<>(), &RiverPoint::level));
        EXPECT_TRUE(std::ranges::all_of(reach.points, [&](const RiverPoint& point) {
            return point.width > 0 && std::isfinite(point.level) &&
                   !cellAround(point.cell).intersected(allOf(network.map)).empty();
        }));
        if (reach.next >= 0) {
            EXPECT_EQ(network.reaches.at(reach.next).points.front().cell, reach.points.back().cell);
            EXPECT_EQ(network.reaches.at(reach.next).points.front().level, reach.points.back().level);
        }
    }
}

void expectOnlyOutletsCut(const Grid<float>& after, const Grid<float>& before, double mostShare)
{
    EXPECT_EQ(countMarked(maskOf(std::greater<>(), after, before)), 0);
    EXPECT_LT(countMarked(maskOf(std::less<>(), after, before)), mostShare * before.count());
}

Line courseFrom(const RiverNetwork& network, Vec2 cell)
{
    Line line;
    const auto nearest = std::ranges::min_element(
        network.reaches, {}, [&](const Reach& reach) { return length(reach.points.front().cell - cell); });
    for (int index = network.reaches.empty() ? -1 : static_cast<int>(nearest - network.reaches.begin()); index >= 0;
         index = network.reaches[index].next)
        std::ranges::transform(network.reaches[index].points, std::back_inserter(line), &RiverPoint::cell);
    return line;
}

} // namespace ridgeline::testing
