#pragma once

#include "core/grid/grid.h"

#include <memory>
#include <span>

namespace ridgeline {

/// A k-d tree for nearest-neighbour search in any number of dimensions. Any number of threads may search at once.
class KdTree {
public:
    /// Each row is a point. There must be at least one.
    explicit KdTree(Grid<float> points);
    KdTree(KdTree&&) noexcept;
    KdTree& operator=(KdTree&&) noexcept;
    ~KdTree();

    /// Fills `rows` with the indices of the nearest points, nearest first, and returns the part filled: at most 8. With
    /// `slack` the search is approximate: it skips a branch unless that could be `1 + slack` times closer, in squared
    /// distance.
    std::span<int> nearest(const float* point, std::span<int> rows, float slack = 0) const;

    [[nodiscard]] int nearest(const float* point, float slack = 0) const
    {
        int row = 0;
        return nearest(point, {&row, 1}, slack).front();
    }

private:
    struct Index;

    std::unique_ptr<Index> index_;
};

} // namespace ridgeline
