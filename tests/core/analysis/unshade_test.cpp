#include "core/analysis/unshade.h"

#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(Unshade, TakesOutTheSunFromAnySideAndLeavesTheGroundsOwnColours)
{
    const HeightField hills = testing::simulatedHills({128, 128}, 3);
    const auto albedo = [](int x) { return x < 64 ? 150.0F : 70.0F; };
    const auto photographed = [&](Vec2 sun) {
        return tabulate(hills.heights.size(), [&](int x, int y) {
            const Vec2 slope = Vec2{hills.heights.clamped(x + 1, y) - hills.heights.clamped(x - 1, y),
                                    hills.heights.clamped(x, y + 1) - hills.heights.clamped(x, y - 1)} /
                               60;
            const std::uint8_t level =
                toByte(albedo(x) * (1 - dot(slope, sun)) / std::sqrt(1 + dot(slope, slope) * dot(sun, sun)));
            return Rgb{level, level, level};
        });
    };
    const auto error = [&](const Grid<Rgb>& picture) {
        return meanMagnitude(tabulate(
            picture.size(), [&](int x, int y) { return static_cast<float>(picture(x, y).green) - albedo(x); }));
    };
    for (const Vec2 sun : {Vec2{0.8F, 0}, {-0.5F, 0.6F}, {0, -0.7F}})
        EXPECT_LT(error(unshade(photographed(sun), hills)), 0.55F * error(photographed(sun)));
    EXPECT_LT(error(unshade(photographed({}), hills)), 1.5F);
}

} // namespace
} // namespace ridgeline
