#include "core/detail/chaikin.h"

#include "core/grid/resample.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::detail {
namespace {

using namespace testing;

TEST(Chaikin, AnalysisThenSynthesisReturnsTheInputAtEverySize)
{
    for (int width = 1; width <= 70; ++width)
        for (int height = 1; height <= 70; ++height) {
            const Grid<float> fine = whiteNoise({width, height}, 100 * width + height);
            Split split = analyse(fine);
            ASSERT_EQ(split.coarse.size(), (Size{(width + 1) / 2, (height + 1) / 2}));
            split.coarse = reconstruct(analyse(split.coarse));
            ASSERT_LT(largestDifference(reconstruct(split), fine), 3e-5) << width << "x" << height;
        }
}

TEST(Chaikin, HasThePublishedFilters)
{
    const auto line = [](int count, int impulse) {
        return tabulate({count, 2}, [&](int x, int) { return x == impulse ? 4.0F : 0; });
    };
    const auto firstRow = [](const Grid<float>& grid) { return std::vector(grid.row(0), grid.row(0) + grid.width()); };
    const std::array a{-1, 3, 3, -1};
    const std::array b{1, -3, 3, -1};
    for (int tap = 0; tap < 4; ++tap) {
        const Split split = analyse(line(10, 3 + tap));
        EXPECT_EQ(split.coarse(2, 0), a[tap]);
        EXPECT_EQ(split.rowDetails(2, 0), b[tap]);
    }
    EXPECT_EQ(firstRow(subdivide(line(5, 2), 1)), (std::vector<float>{0, 0, 0, 1, 3, 3, 1, 0, 0, 0}));
    EXPECT_EQ(firstRow(reconstruct({Grid<float>({5, 2}), line(5, 2), {}, {10, 4}})),
              (std::vector<float>{0, 0, 0, -1, -3, 3, 1, 0, 0, 0}));
}

TEST(Chaikin, APlaneStaysOnTheSameGroundAndHasNoDetail)
{
    for (int levels = 1; levels <= 5; ++levels) {
        const auto plane = [](Size size, int factor) {
            return tabulate(size, [&](int x, int y) { return dot(toReduced(cellCentre(x, y), factor), {3, -2}); });
        };
        const Grid<float> fine = plane({5 << levels, 4 << levels}, 1 << levels);
        EXPECT_LT(largestDifference(subdivide(plane({5, 4}, 1), levels), fine), 1e-4);
        EXPECT_LT(largestDifference(detailOf(fine, levels), Grid<float>(fine.size())), 1e-3);
    }
}

TEST(Chaikin, ImposesMeansWhateverTheDetail)
{
    for (int levels = 1; levels <= 4; ++levels) {
        const Grid<float> means = whiteNoise({17, 12}, levels);
        Grid<float> fine = whiteNoise({17 << levels, 12 << levels}, 9);
        imposeMeans(fine, means, levels);
        EXPECT_LT(largestDifference(reduce(fine, 1 << levels), means), 0.03);
    }
}

} // namespace
} // namespace ridgeline::detail
