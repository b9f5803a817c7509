#include "core/numerics/poisson.h"

#include "core/grid/parallel.h"
#include "core/numerics/fftw.h"

#include <fftw3.h>

#include <numbers>

namespace ridgeline {
namespace {

void transformRows(Grid<float>& grid, fftwf_r2r_kind kind, const Progress& progress)
{
    const int width = grid.width();
    const fftw::Buffer model = fftw::allocate(width);
    const fftw::Plan plan =
        fftw::makePlan([&](unsigned flags) { return fftwf_plan_r2r_1d(width, model.get(), model.get(), kind, flags); });
    forEachRow(grid.size(), [&](int y) {
        progress.checkCancelled();
        const fftw::Buffer line = fftw::allocate(width);
        std::copy_n(grid.row(y), width, line.get());
        fftwf_execute_r2r(plan.get(), line.get(), line.get());
        std::copy_n(line.get(), width, grid.row(y));
    });
}

/// After a cosine transform of the rows, each column is an independent tridiagonal system. A strip of columns is
/// eliminated together, so that memory is read along the rows.
void solveColumns(Grid<float>& grid, float screening)
{
    constexpr int stripWidth = 64;
    const int rows = grid.height();
    parallelFor((grid.width() + stripWidth - 1) / stripWidth, [&](int strip) {
        const int left = strip * stripWidth;
        const int count = std::min(stripWidth, grid.width() - left);
        std::vector<double> eigenvalues(count); // doubles: the lowest are tiny beside the 2 that is added to them
        for (int i = 0; i < count; ++i)
            eigenvalues[i] = screening + 2 - 2 * std::cos(std::numbers::pi * (left + i) / grid.width());

        Grid<double> inversePivots({count, rows});
        for (int y = 0; y < rows; ++y) {
            const int neighbours = (y > 0 ? 1 : 0) + (y + 1 < rows ? 1 : 0);
            for (int i = 0; i < count; ++i) {
                inversePivots(i, y) = 1 / (eigenvalues[i] + neighbours - (y > 0 ? inversePivots(i, y - 1) : 0));
                const float above = y > 0 ? grid(left + i, y - 1) : 0;
                grid(left + i, y) = static_cast<float>((grid(left + i, y) + above) * inversePivots(i, y));
            }
        }
        for (int y = rows - 2; y >= 0; --y)
            for (int i = 0; i < count; ++i)
                grid(left + i, y) += static_cast<float>(inversePivots(i, y) * grid(left + i, y + 1));
    });
}

} // namespace

Grid<float> solveScreenedPoisson(const Grid<Vec2>& steps, const Grid<float>& anchor, float reach,
                                 const Progress& progress)
{
    // Solve for the departure from the anchor: it is small, so single precision is enough.
    const auto missing = [&](int x, int y) { return steps(x, y) - stepsAt(anchor, x, y); };
    Grid<float> departure = tabulate(anchor.size(), [&](int x, int y) {
        return (x > 0 ? missing(x - 1, y).x : 0) - (x + 1 < anchor.width() ? missing(x, y).x : 0) +
               (y > 0 ? missing(x, y - 1).y : 0) - (y + 1 < anchor.height() ? missing(x, y).y : 0);
    });
    transformRows(departure, FFTW_REDFT10, progress);
    solveColumns(departure, 1 / square(reach));
    transformRows(departure, FFTW_REDFT01, progress);
    const float scale = 0.5F / static_cast<float>(anchor.width());
    return mapCells([&](float base, float offset) { return base + scale * offset; }, anchor, departure);
}

} // namespace ridgeline
