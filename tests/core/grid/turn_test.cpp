#include "core/grid/turn.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

std::pair<int, int> pairOf(Step step)
{
    return {step.x, step.y};
}

TEST(Turn, ComposesAndInvertsAsItsStepsDo)
{
    constexpr Step probe{2, 5};
    for (unsigned a = 0; a < Turn::count; ++a) {
        const Turn first = Turn::numbered(a);
        EXPECT_EQ(first.number(), a);
        EXPECT_EQ(pairOf(first.inverse()(first(probe))), pairOf(probe));
        const Step turned = first(probe);
        EXPECT_EQ(pairOf(Turn::facing(cellCentre(turned.x, turned.y))(turned)), std::pair(5, 2));
        for (unsigned b = 0; b < Turn::count; ++b)
            EXPECT_EQ(pairOf(first.then(Turn::numbered(b))(probe)), pairOf(Turn::numbered(b)(turned)));
    }
}

} // namespace
} // namespace ridgeline
