#include "core/grid/masks.h"
#include "core/io/files/text.h"
#include "core/numerics/diffusion.h"
#include "core/project/style_library.h"
#include "core/skyline/skylines.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/skylines.h"

#include <Eigen/IterativeLinearSolvers>

namespace ridgeline::testing {
namespace {

constexpr float tolerance = 1e-4F;

/// The displacement of a winding ridge, held at 0 around the edge of the map.
struct Problem {
    explicit Problem(int side)
        : values({side, side}), fixed(tabulate({side, side}, [&](int x, int y) -> std::uint8_t {
              return std::min({x, y, side - 1 - x, side - 1 - y}) == 0;
          }))
    {
        for (int x = side / 5; x < 4 * side / 5; ++x) {
            const float along = static_cast<float>(x) / static_cast<float>(side);
            const auto y = static_cast<int>(static_cast<float>(side) * (0.5F + 0.08F * std::sin(11 * along)));
            fixed(x, y) = 1;
            values(x, y) = 300 + 200 * std::sin(17 * along);
        }
    }

    [[nodiscard]] double multigridSeconds() const
    {
        return secondsFor([&] { benchmark::DoNotOptimize(diffuse(values, fixed, {.tolerance = tolerance})); });
    }

    /// Of the solve alone, in single precision as ours is, with Eigen's default diagonal preconditioner.
    [[nodiscard]] double eigenSeconds() const
    {
        Eigen::SparseMatrix<float, Eigen::RowMajor> matrix(values.count(), values.count());
        matrix.reserve(Eigen::VectorXi::Constant(values.count(), 5));
        Eigen::VectorXf wanted = Eigen::VectorXf::Zero(values.count());
        for (int cell = 0; cell < values.count(); ++cell) {
            matrix.insert(cell, cell) = 4;
            for (const int neighbour : {cell - values.width(), cell - 1, cell + 1, cell + values.width()})
                if (!fixed[cell] && fixed[neighbour])
                    wanted[cell] += values[neighbour];
                else if (!fixed[cell])
                    matrix.insert(cell, neighbour) = -1;
        }
        matrix.makeCompressed();
        Eigen::ConjugateGradient<decltype(matrix), Eigen::Lower | Eigen::Upper> solver(matrix);
        solver.setTolerance(tolerance);
        return secondsFor([&] { benchmark::DoNotOptimize(Eigen::VectorXf(solver.solve(wanted))); });
    }

    Grid<float> values;
    Mask fixed;
};

void multigrid1024(benchmark::State& state)
{
    const Problem problem(1024);
    std::vector<double> seconds;
    while (state.KeepRunning())
        state.SetIterationTime(seconds.emplace_back(problem.multigridSeconds()));
    const double eigen = problem.eigenSeconds();
    state.counters["eigen_s"] = eigen;
    state.SetLabel("ratio to Eigen's conjugate gradient " + against(median(seconds) / eigen, 0.05));
}

void multigridGrowth(benchmark::State& state)
{
    std::string label = "ns a cell:";
    while (state.KeepRunning())
        for (const int side : {512, 1024, 2048, 4096}) {
            const Problem problem(side);
            const double seconds =
                median({problem.multigridSeconds(), problem.multigridSeconds(), problem.multigridSeconds()});
            label.append(" ")
                .append(toText(1e9 * seconds / problem.values.count(), 3))
                .append(" at ")
                .append(toText(side));
            state.SetIterationTime(seconds);
        }
    state.SetLabel(label);
}

/// On a plain, where every mountain must also be given its detail, and on 512 by 512 cells of the style.
void threeStrokes512(benchmark::State& state)
{
    const HeightField example = readElevation(benchmarkStyle()).terrain;
    const HeightField terrain{state.range() == 0 ? Grid<float>({512, 512}, 100)
                                                 : example.heights.cropped({0, 0, 512, 512}),
                              example.cellSize};
    const auto cell = static_cast<float>(terrain.cellSize);
    View view{{256 * cell, 64 * cell}, terrain.heights(256, 447) + (state.range() == 0 ? 2 : 10 * cell)};
    const float row = skylineRow(terrain, view, 960) - 3;
    view.strokes = {hump({250, row}, {800, row - 65}, 90), hump({650, row}, {1250, row}, 92),
                    hump({1650, row}, {1100, row - 65}, 110)};
    std::vector<double> seconds;
    while (state.KeepRunning())
        state.SetIterationTime(seconds.emplace_back(secondsFor([&] {
            benchmark::DoNotOptimize(drawSkylines(terrain, {&view, 1}, {.example = &example}));
        })));
    const double gmic = Gmic().seconds();
    state.counters["gmic_s"] = gmic;
    state.SetLabel("ratio to G'MIC " + against(median(seconds) / gmic, 0.1));
}

void thirtyStrokes512(benchmark::State& state)
{
    const HeightField example = readElevation(benchmarkStyle()).terrain;
    const HeightField terrain{example.heights.cropped({0, 0, 512, 512}), example.cellSize};
    const auto cell = static_cast<float>(terrain.cellSize);
    View view{{256 * cell, 20 * cell}, terrain.heights(256, 491) + 10 * cell};
    const float row = skylineRow(terrain, view, 960);
    for (int rank = 0; rank < 5; ++rank)
        for (int file = 0; file < 6; ++file) {
            const Vec2 start = cellCentre(200 + 230 * file + 60 * (rank % 2), 60 - 25 * rank) + Vec2{0, row};
            view.strokes.push_back(hump(start, start + Vec2{280, 0}, 22));
        }
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(drawSkylines(terrain, {&view, 1}, {.example = &example}));
}

BENCHMARK(multigrid1024)->UseManualTime()->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK(multigridGrowth)->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(guarded<threeStrokes512>)
    ->Name("threeStrokes512")
    ->ArgName("hilly")
    ->Arg(0)
    ->Arg(1)
    ->UseManualTime()
    ->Iterations(9)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(thirtyStrokes512)->UseRealTime()->Iterations(3)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
