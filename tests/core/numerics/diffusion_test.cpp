#include "core/numerics/diffusion.h"

#include "core/grid/masks.h"
#include "tests/support/terrains.h"

#include <Eigen/SparseCholesky>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

using testing::largestDifference;
using testing::whiteNoise;

Grid<float> solveDirectly(const Grid<float>& values, const Mask& fixed, double screening)
{
    std::vector<Eigen::Triplet<double>> entries;
    Eigen::VectorXd wanted = Eigen::VectorXd::Zero(values.count());
    for (int y = 0; y < values.height(); ++y)
        for (int x = 0; x < values.width(); ++x) {
            const int cell = values.indexOf(x, y);
            entries.emplace_back(cell, cell, fixed[cell] ? 1 : screening);
            wanted[cell] = fixed[cell] ? values[cell] : 0;
            for (const auto& [column, row] : {std::pair{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}}) {
                if (fixed[cell] || !values.bounds().contains(column, row))
                    continue;
                entries.emplace_back(cell, cell, 1);
                if (fixed(column, row))
                    wanted[cell] += values(column, row);
                else
                    entries.emplace_back(cell, values.indexOf(column, row), -1);
            }
        }
    Eigen::SparseMatrix<double> matrix(values.count(), values.count());
    matrix.setFromTriplets(entries.begin(), entries.end());
    const Eigen::VectorXd solution = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(wanted);
    return tabulate(values.size(), [&](int x, int y) { return static_cast<float>(solution[values.indexOf(x, y)]); });
}

TEST(Diffusion, EqualsEigensDirectSolve)
{
    std::uint64_t seed = 0;
    for (const Size size : {Size{1, 9}, Size{2, 2}, Size{5, 3}, Size{32, 32}, Size{33, 65}, Size{70, 17}})
        for (const float share : {0.005F, 0.1F, 0.8F})
            for (const float reach : {3.0F, std::numeric_limits<float>::infinity()}) {
                const Grid<float> values = whiteNoise(size, ++seed);
                Mask fixed = maskOf([&](float noise) { return std::abs(noise) < share; }, whiteNoise(size, ++seed));
                fixed[0] = 1;
                EXPECT_LT(largestDifference(diffuse(values, fixed, {reach, 1e-6F}).values,
                                            solveDirectly(values, fixed, 1 / square(reach))),
                          2e-4F)
                    << "seed " << seed;
            }
}

TEST(Diffusion, TakesNoMoreCyclesOnALargerGrid)
{
    const auto cyclesAt = [](int side) {
        // A ring and a slanting line, each one cell wide, which coarse grids cannot hold.
        const Mask fixed = tabulate({side, side}, [&](int x, int y) -> std::uint8_t {
            const float fromRing = length(cellCentre(x - side / 2, y - side / 2)) - 0.4F * static_cast<float>(side);
            return std::abs(fromRing) < 0.5F || (x == y + side / 9 && x > side / 3 && x < side / 2);
        });
        const Grid<float> values = tabulate(fixed.size(), [&](int x, int y) {
            return std::sin(9.0F * static_cast<float>(x + 2 * y) / static_cast<float>(side));
        });
        return diffuse(values, fixed, {.tolerance = 1e-5F}).cycles;
    };
    const int small = cyclesAt(65);
    EXPECT_LE(small, 8);
    for (const int side : {128, 301, 1024})
        EXPECT_LE(cyclesAt(side), small + 1) << side;
}

TEST(Diffusion, IsZeroWithNothingFixedAndUnchangedWithAllFixed)
{
    const Grid<float> values = whiteNoise({9, 7}, 1);
    EXPECT_EQ(diffuse(values, Mask({9, 7})).values, Grid<float>({9, 7}));
    EXPECT_EQ(diffuse(values, Mask({9, 7}, 1)).values, values);
}

} // namespace
} // namespace ridgeline
