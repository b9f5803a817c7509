#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct Range {
    float min = 0;
    float max = 0;

    [[nodiscard]] float span() const { return max - min; }
};

/// The lowest and the highest cell. The grid must not be empty.
[[nodiscard]] Range rangeOf(const Grid<float>& grid);

/// The mean of |cell| over the cells that `where` marks, or over all if it is empty.
[[nodiscard]] float meanMagnitude(const Grid<float>& grid, const Mask& where = {});

/// The mean of the products of two grids' cells.
[[nodiscard]] double meanProduct(const Grid<float>& a, const Grid<float>& b);

/// The distribution of a set of values, as a table of quantiles.
class Distribution {
public:
    Distribution() = default;
    /// Measures the cells that `where` marks, or all cells if it is empty. A large grid is sampled evenly.
    explicit Distribution(const Grid<float>& grid, const Mask& where = {});

    /// The value that this share of the set lies below.
    [[nodiscard]] float quantile(float share) const;
    /// The share of the set that lies below `value`.
    [[nodiscard]] float rank(float value) const;

private:
    std::vector<float> quantiles_{0.0F, 0.0F};
};

/// Histogram matching: remaps `grid` monotonically so that its values have the distribution `target`. The grid's own
/// histogram is taken over the cells that `where` marks, or over all if it is empty.
[[nodiscard]] Grid<float> matchHistogram(const Grid<float>& grid, const Distribution& target, const Mask& where = {});

} // namespace ridgeline
