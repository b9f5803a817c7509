#include "core/grid/parallel.h"
#include "core/numerics/kd_tree.h"
#include "core/numerics/principal_components.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

#include <numeric>

namespace ridgeline {
namespace {

TEST(KdTree, FindsWhatSortingFinds)
{
    const Grid<float> points = testing::whiteNoise({5, 300}, 1);
    const Grid<float> queries = testing::whiteNoise({5, 20}, 2);
    const KdTree tree(points);
    for (int query = 0; query < queries.height(); ++query) {
        std::vector<int> rows(points.height());
        std::iota(rows.begin(), rows.end(), 0);
        std::ranges::sort(rows, {}, [&](int row) {
            return std::inner_product(points.row(row), points.row(row) + 5, queries.row(query), 0.0F, std::plus<>(),
                                      [](float a, float b) { return square(a - b); });
        });
        std::vector<int> found(4);
        ASSERT_EQ(tree.nearest(queries.row(query), found).size(), 4);
        EXPECT_EQ(found, std::vector(rows.begin(), rows.begin() + 4));
    }
    std::vector<int> tooMany(4);
    EXPECT_EQ(KdTree(Grid<float>({5, 2})).nearest(queries.row(0), tooMany).size(), 2);
}

TEST(PrincipalComponents, FindTheAxesOfAnEllipse)
{
    // Radii of 5 along (0.6, 0.8) and 1 across it have mean squares of 12.5 and 0.5.
    const Grid<float> samples = tabulate({3, 360}, [](int term, int degrees) {
        const Vec2 round = directionAt(toRadians(static_cast<float>(degrees)));
        const Vec2 point = Vec2{0.6F, 0.8F} * (5 * round.x) + Vec2{-0.8F, 0.6F} * round.y;
        return term == 0 ? point.x : term == 1 ? 0 : point.y;
    });
    const PrincipalComponents found = principalComponents(samples);
    EXPECT_NEAR(found.energies[0], 12.5, 1e-3);
    EXPECT_NEAR(found.energies[1], 0.5, 1e-3);
    EXPECT_NEAR(std::abs(0.6F * found.axes(0, 0) + 0.8F * found.axes(2, 0)), 1, 1e-5);
    EXPECT_EQ(found.countFor(0.95F), 1);
    EXPECT_EQ(found.countFor(0.97F), 2);
}

} // namespace
} // namespace ridgeline
