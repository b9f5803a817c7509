#include "core/grid/statistics.h"

#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "core/grid/sort.h"

#include <numeric>

namespace ridgeline {

Range rangeOf(const Grid<float>& grid)
{
    const auto united = [](Range a, Range b) { return Range{std::min(a.min, b.min), std::max(a.max, b.max)}; };
    std::vector<Range> rows(grid.height());
    forEachRow(grid.size(), [&](int y) {
        rows[y] = std::accumulate(grid.row(y), grid.row(y) + grid.width(), Range{grid[0], grid[0]},
                                  [&](Range range, float value) {
                                      return united(range, {value, value});
                                  });
    });
    return std::accumulate(rows.begin(), rows.end(), rows.front(), united);
}

float meanMagnitude(const Grid<float>& grid, const Mask& where)
{
    // Sums by row, added up in order, give the same answer at any thread count.
    std::vector<double> sums(grid.height());
    std::vector<int> counts(grid.height());
    forEachRow(grid.size(), [&](int y) {
        double sum = 0;
        int count = 0;
        for (int x = 0; x < grid.width(); ++x)
            if (where.empty() || where(x, y)) {
                sum += std::abs(grid(x, y));
                ++count;
            }
        sums[y] = sum;
        counts[y] = count;
    });
    const int count = std::accumulate(counts.begin(), counts.end(), 0);
    return static_cast<float>(std::accumulate(sums.begin(), sums.end(), 0.0) / std::max(count, 1));
}

double meanProduct(const Grid<float>& a, const Grid<float>& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / a.count();
}

Distribution::Distribution(const Grid<float>& grid, const Mask& where)
{
    constexpr int samples = 1 << 14;
    constexpr int intervals = 256;
    const int population =
        where.empty() ? grid.count() : grid.count() - static_cast<int>(std::count(where.begin(), where.end(), 0));
    const int stride = std::max(1, population / samples);
    std::vector<float> values;
    for (int start = 0; start + stride <= grid.count(); start += stride) {
        const int cell = start + Random(start).below(stride); // a fixed stride could follow one column
        if (where.empty() || where[cell])
            values.push_back(grid[cell]);
    }
    if (values.empty())
        return;
    parallelStableSort(values);
    quantiles_.resize(intervals + 1);
    for (std::size_t k = 0; k <= intervals; ++k)
        quantiles_[k] = values[(k * (values.size() - 1) + intervals / 2) / intervals];
}

float Distribution::quantile(float share) const
{
    const int intervals = static_cast<int>(quantiles_.size()) - 1;
    const float position = std::clamp(share, 0.0F, 1.0F) * static_cast<float>(intervals);
    const int below = std::min(static_cast<int>(position), intervals - 1);
    return quantiles_[below] + (quantiles_[below + 1] - quantiles_[below]) * (position - static_cast<float>(below));
}

float Distribution::rank(float value) const
{
    if (value < quantiles_.front())
        return 0;
    if (value >= quantiles_.back())
        return 1;
    // A branchless binary search, which relies on the number of intervals being a power of two.
    std::size_t below = 0;
    for (std::size_t stride = (quantiles_.size() - 1) / 2; stride > 0; stride /= 2)
        below += stride * static_cast<std::size_t>(quantiles_[below + stride] <= value);
    const float position =
        static_cast<float>(below) + (value - quantiles_[below]) / (quantiles_[below + 1] - quantiles_[below]);
    return position / static_cast<float>(quantiles_.size() - 1);
}

Grid<float> matchHistogram(const Grid<float>& grid, const Distribution& target, const Mask& where)
{
    const Distribution own(grid, where);
    return mapCells([&](float value) { return target.quantile(own.rank(value)); }, grid);
}

} // namespace ridgeline
