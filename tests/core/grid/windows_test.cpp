#include "core/grid/fingerprint.h"
#include "core/grid/fold.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::testing {
namespace {

TEST(WindowReader, OfAResamplingHaveTheBitsOfTheWholeAndReadLittleElse)
{
    const Grid<float> grid = whiteNoise({201, 160}, 1);
    for (int trial = 0; trial < 60; ++trial) {
        const Random random = Random(5).at(trial);
        const Size size{150 + random.at(0).below(300), 120 + random.at(1).below(300)};
        const bool tiling = trial % 2 == 0;
        const Rect window = randomWindow(size, random.at(2));
        int read = 0;
        const auto cells = [&](Rect area) {
            read += area.width() * area.height();
            return grid.cropped(area);
        };
        const Grid<float> whole = tiling ? resampleTiling(grid, size) : resample(grid, size);
        EXPECT_TRUE(resample(cells, {grid.size(), size, tiling}, window) == whole.cropped(window)) << trial;
        EXPECT_LT(read, grid.count() / 3) << trial;
    }
}

TEST(WindowReader, AFoldedRampRunsOnFromItsFarEdge)
{
    const WindowReader<float> ramp = [](Rect area) {
        return tabulate(area.size(),
                        [&](int x, int y) { return static_cast<float>(area.left + x + 100 * (area.top + y)); });
    };
    const auto blend = [](float beyond, float own, float share) { return std::lerp(beyond, own, share); };
    const Grid<float> whole = folded(ramp, {10, 8}, 4, {0, 0, 10, 8}, blend);
    EXPECT_EQ(whole(0, 0), 810);
    EXPECT_EQ(whole(2, 5), 507);
    EXPECT_EQ(whole(4, 4), 404);
    EXPECT_TRUE(folded(ramp, {10, 8}, 4, {1, 2, 6, 7}, blend) == whole.cropped({1, 2, 6, 7}));
}

TEST(Fingerprints, TellShapeOrderAndOneCellApart)
{
    const auto of = [](const auto&... parts) { return Fingerprint().add(parts...).value(); };
    Grid<float> grid({6, 4});
    const std::uint64_t blank = of(grid);
    EXPECT_EQ(blank, of(Grid<float>({6, 4})));
    EXPECT_NE(blank, of(Grid<float>({4, 6})));
    grid(5, 3) = 1e-30F;
    EXPECT_NE(blank, of(grid));
    EXPECT_NE(of(1, 2), of(2, 1));
}

} // namespace
} // namespace ridgeline::testing
