#pragma once

#include "core/detail/detail_options.h"
#include "core/detail/shape.h"
#include "core/numerics/kd_tree.h"

namespace ridgeline::detail {

/// How many times a survey must be halved to come nearest to this cell size. Negative if it is too coarse.
[[nodiscard]] int halvingsBetween(double surveyCellSize, double cellSize);

/// An example taken apart into a coarse terrain and some levels of detail.
struct ExampleLevels {
    HeightField coarse;
    Mask voids;         ///< on the coarse cells; may be empty
    Grid<float> detail; ///< in coarse cell sizes, so that it keeps its slopes at any scale
};

/// The levels that end nearest to `cellSize`, or else the finest that the example has.
[[nodiscard]] ExampleLevels levelsOf(const DetailExample& example, double cellSize, int levels);

/// Some levels of an example's detail, and its coarse blocks in a k-d tree, to find the detail that suits a shape.
class BlockIndex {
public:
    struct Entry {
        Shape shape;
        int left = 0; ///< of the block, in coarse cells
        int top = 0;
    };

    /// @throws Error that starts with `name`, if the example has no block that is free of voids
    BlockIndex(ExampleLevels levels, const std::string& name);

    /// A close block. The search gives up the very closest for speed.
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
