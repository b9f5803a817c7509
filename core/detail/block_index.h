#pragma once

#include "core/detail/detail_options.h"
#include "core/detail/shape.h"
#include "core/numerics/kd_tree.h"

namespace ridgeline::detail {

/// How many times a survey's resolution must be halved to come nearest to `cellSize`. Negative if it is too coarse.
[[nodiscard]] int halvingsBetween(double surveyCellSize, double cellSize);

/// An example decomposed into a coarse terrain and the sum of some levels of detail.
struct DecomposedExample {
    HeightField coarse;
    Mask voids;         ///< on the coarse cells; may be empty
    Grid<float> detail; ///< heights divided by the coarse cell size, so that slopes are kept at any scale
};

/// Decomposes an example into `levels` levels of detail, the finest of which has cells as near to `cellSize` as the
/// example allows.
[[nodiscard]] DecomposedExample decomposeExample(const DetailExample& example, double cellSize, int levels);

/// Some levels of an example's detail, and its coarse blocks in a k-d tree, to find the detail that suits a shape.
class BlockIndex {
public:
    struct Entry {
        Shape shape;
        int left = 0; ///< the block's top left corner, in coarse cells
        int top = 0;
    };

    /// @throws Error that starts with `name`, if the example has no block that is free of voids
    BlockIndex(DecomposedExample levels, const std::string& name);

    /// A block of similar shape. The search is approximate, for speed.
    [[nodiscard]] const Entry& match(const Shape::Terms& terms) const;

    [[nodiscard]] const Grid<float>& detail() const { return detail_; }

    /// Replaces the detail with its root mean square nearby: the fractal scale of a multifractal.
    void keepOnlyScale();

private:
    Grid<float> detail_;
    std::vector<Entry> entries_;
    KdTree tree_;
};

} // namespace ridgeline::detail
