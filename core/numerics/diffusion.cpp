#include "core/numerics/diffusion.h"

#include "core/grid/parallel.h"

#include <array>
#include <numeric>

namespace ridgeline {
namespace {

constexpr int mostCycles = 60;

/// One row of a matrix: the weights of a cell's 3 by 3 neighbourhood. All are 0 if the cell is not an unknown.
using Stencil = std::array<float, 9>;
constexpr int centre = 4;

/// The matrix-free operator of the finest level. Fixed cells are not unknowns, so the vectors that it is applied to
/// must be 0 on them.
struct Laplacian {
    const Mask& fixed;
    float screening = 0;

    [[nodiscard]] Size size() const { return fixed.size(); }

    [[nodiscard]] Stencil operator()(int x, int y) const
    {
        Stencil stencil{};
        if (fixed(x, y))
            return stencil;
        stencil[centre] = screening;
        for (const int tap : {1, 3, 5, 7})
            if (const int column = x + tap % 3 - 1, row = y + tap / 3 - 1; fixed.bounds().contains(column, row)) {
                stencil[centre] += 1;
                stencil[tap] = fixed(column, row) ? 0 : -1;
            }
        return stencil;
    }
};

/// A cell's own weight, and the weighted sum of its neighbours.
struct Row {
    float diagonal = 0;
    float others = 0;
};

Row rowAt(const Grid<Stencil>& matrix, const Grid<float>& u, int x, int y)
{
    const Stencil& a = matrix(x, y);
    const int left = std::max(x - 1, 0);
    const int right = std::min(x + 1, u.width() - 1);
    const float* north = u.row(std::max(y - 1, 0));
    const float* south = u.row(std::min(y + 1, u.height() - 1));
    return {a[centre], (a[0] * north[left] + a[1] * north[x] + a[2] * north[right]) +
                           (a[6] * south[left] + a[7] * south[x] + a[8] * south[right]) +
                           (a[3] * u(left, y) + a[5] * u(right, y))};
}

Row rowAt(const Laplacian& matrix, const Grid<float>& u, int x, int y)
{
    if (matrix.fixed(x, y))
        return {};
    if (x > 0 && y > 0 && x + 1 < u.width() && y + 1 < u.height())
        return {4 + matrix.screening, -(u(x, y - 1) + u(x, y + 1) + u(x - 1, y) + u(x + 1, y))};
    Row row{matrix.screening};
    for (const auto& [column, line] : {std::pair{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}})
        if (u.bounds().contains(column, line))
            row = {row.diagonal + 1, row.others - u(column, line)};
    return row;
}

template <class Matrix>
float productAt(const Matrix& matrix, const Grid<float>& u, int x, int y)
{
    const Row row = rowAt(matrix, u, x, y);
    return row.diagonal * u(x, y) + row.others;
}

/// One sweep of four-colour Gauss-Seidel, so that rows can run in parallel. Post-smoothing takes the colours
/// `backwards`, which keeps the V-cycle symmetric, as conjugate gradients need.
template <class Matrix>
void relax(const Matrix& matrix, const Grid<float>& rhs, Grid<float>& u, bool backwards)
{
    const int flip = backwards ? 1 : 0;
    for (const int firstRow : {flip, 1 - flip})
        forEachRow({u.width(), (u.height() + 1 - firstRow) / 2}, [&](int index) {
            const int y = 2 * index + firstRow;
            for (const int firstColumn : {flip, 1 - flip})
                for (int x = firstColumn; x < u.width(); x += 2)
                    if (const Row row = rowAt(matrix, u, x, y); row.diagonal > 0)
                        u(x, y) = (rhs(x, y) - row.others) / row.diagonal;
        });
}

/// The size of the next coarser level, whose cell (x, y) lies on fine cell (2x, 2y).
Size coarser(Size size)
{
    return {size.width / 2 + 1, size.height / 2 + 1};
}

/// Calls `visit(column, row, weight)` for the fine cells that a coarse one is interpolated onto.
template <class Visit>
void forEachChild(Size fine, int x, int y, Visit visit)
{
    for (int row = std::max(2 * y - 1, 0); row <= std::min(2 * y + 1, fine.height - 1); ++row)
        for (int column = std::max(2 * x - 1, 0); column <= std::min(2 * x + 1, fine.width - 1); ++column)
            visit(column, row, (column == 2 * x ? 1.0F : 0.5F) * (row == 2 * y ? 1.0F : 0.5F));
}

template <class Matrix>
Grid<Stencil> galerkinProduct(const Matrix& fine)
{
    const auto stencilAt = [&](int x, int y) {
        std::array<std::array<float, 5>, 5> spread{}; // the fine operator applied to this cell's hat function
        forEachChild(fine.size(), x, y, [&](int column, int row, float weight) {
            const Stencil stencil = fine(column, row);
            for (int tap = 0; tap < 9; ++tap)
                spread[row - 2 * y + 1 + tap / 3][column - 2 * x + 1 + tap % 3] += weight * stencil[tap];
        });
        const auto restricted = [](auto at, int parent) {
            return at(2 * parent) + ((parent > 0 ? at(2 * parent - 1) : 0) + (parent < 2 ? at(2 * parent + 1) : 0)) / 2;
        };
        Stencil coarse{};
        for (int tap = 0; tap < 9; ++tap)
            coarse[tap] = restricted(
                [&](int row) { return restricted([&](int column) { return spread[row][column]; }, tap % 3); }, tap / 3);
        return coarse;
    };
    // A cell costs so much that even a small grid gains by a task for each row.
    auto product = Grid<Stencil>::unset(coarser(fine.size()));
    parallelFor(product.height(), [&](int y) {
        for (int x = 0; x < product.width(); ++x)
            product(x, y) = stencilAt(x, y);
    });
    return product;
}

/// Overwrites a grid with `cell(x, y)`. On a large grid, allocating a new one would cost more than the arithmetic.
template <class Function>
void fill(Grid<float>& grid, Function cell)
{
    forEachRow(grid.size(), [&](int y) {
        float* row = grid.row(y);
        for (int x = 0; x < grid.width(); ++x)
            row[x] = cell(x, y);
    });
}

class Multigrid {
public:
    explicit Multigrid(const Laplacian& finest)
    {
        matrices_.push_back(galerkinProduct(finest));
        while (matrices_.back().size().longer() > 3)
            matrices_.push_back(galerkinProduct(matrices_.back()));
        Size finer = finest.size();
        for (const Grid<Stencil>& matrix : matrices_) {
            scratch_.push_back({Grid<float>(finer), Grid<float>(matrix.size()), Grid<float>(matrix.size())});
            finer = matrix.size();
        }
    }

    /// One V-cycle from a guess of 0. `below` is the index of the next coarser matrix.
    template <class Matrix>
    void cycle(const Matrix& matrix, const Grid<float>& rhs, Grid<float>& u, std::size_t below = 0)
    {
        fill(u, [](int, int) { return 0.0F; });
        const int sweeps = below == matrices_.size() ? 16 : below == 0 ? 1 : 2;
        for (int sweep = 0; sweep < sweeps; ++sweep)
            relax(matrix, rhs, u, false);
        if (below < matrices_.size())
            correct(matrix, rhs, u, below);
        for (int sweep = 0; sweep < sweeps; ++sweep)
            relax(matrix, rhs, u, true);
    }

private:
    struct Scratch {
        Grid<float> residual; ///< on the finer grid
        Grid<float> restricted;
        Grid<float> error;
    };

    template <class Matrix>
    void correct(const Matrix& matrix, const Grid<float>& rhs, Grid<float>& u, std::size_t below)
    {
        Grid<float>& residual = scratch_[below].residual;
        Grid<float>& restricted = scratch_[below].restricted;
        Grid<float>& error = scratch_[below].error;
        fill(residual, [&](int x, int y) { return rhs(x, y) - productAt(matrix, u, x, y); });
        fill(restricted, [&](int x, int y) {
            float sum = 0;
            forEachChild(u.size(), x, y,
                         [&](int column, int row, float weight) { sum += weight * residual(column, row); });
            return sum;
        });
        cycle(matrices_[below], restricted, error, below + 1);
        forEachRow(u.size(), [&](int y) {
            const float* north = error.row(y / 2);
            const float* south = error.row((y + 1) / 2);
            for (int x = 0; x < u.width(); ++x)
                if (isUnknown(matrix, x, y))
                    u(x, y) += (north[x / 2] + north[(x + 1) / 2] + south[x / 2] + south[(x + 1) / 2]) / 4;
        });
    }

    static bool isUnknown(const Laplacian& matrix, int x, int y) { return !matrix.fixed(x, y); }
    static bool isUnknown(const Grid<Stencil>& matrix, int x, int y) { return matrix(x, y)[centre] > 0; }

    std::vector<Grid<Stencil>> matrices_;
    std::vector<Scratch> scratch_; ///< one for each of `matrices_`
};

/// The dot product of two grids, summed by row and then in order, for the same answer at any thread count.
double innerProduct(const Grid<float>& a, const Grid<float>& b)
{
    std::vector<double> rows(a.height());
    forEachRow(a.size(), [&](int y) {
        rows[y] =
            std::inner_product(a.row(y), a.row(y) + a.width(), b.row(y), 0.0, std::plus<>(), std::multiplies<double>());
    });
    return std::accumulate(rows.begin(), rows.end(), 0.0);
}

} // namespace

Diffusion diffuse(const Grid<float>& values, const Mask& fixed, const DiffusionOptions& options,
                  const Progress& progress)
{
    const Laplacian matrix{fixed, 1 / square(options.reach)};
    Diffusion result{mapCells([](float value, std::uint8_t held) { return held ? value : 0; }, values, fixed)};
    Grid<float> residual =
        tabulate(values.size(), [&](int x, int y) { return -productAt(matrix, result.values, x, y); });
    const double first = innerProduct(residual, residual);
    if (first == 0)
        return result;

    Multigrid multigrid(matrix);
    Grid<float> guess(values.size());
    Grid<float> direction(values.size());
    double lastEnergy = 1;
    while (result.cycles < mostCycles && innerProduct(residual, residual) > square(options.tolerance) * first) {
        progress.checkCancelled();
        multigrid.cycle(matrix, residual, guess);
        const double energy = innerProduct(residual, guess);
        addTo(guess, direction, result.cycles++ == 0 ? 0 : static_cast<float>(energy / lastEnergy));
        std::swap(direction, guess);
        lastEnergy = energy;

        Grid<float>& response = guess; // reuses the storage of `guess`, which is no longer needed
        fill(response, [&](int x, int y) { return productAt(matrix, direction, x, y); });
        const auto stride = static_cast<float>(energy / innerProduct(direction, response));
        addTo(result.values, direction, stride);
        addTo(residual, response, -stride);
    }
    return result;
}

} // namespace ridgeline
