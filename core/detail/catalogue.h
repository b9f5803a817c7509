#pragma once

#include "core/detail/detail_options.h"
#include "core/detail/shape.h"

#include <memory>

namespace ridgeline::detail {

/// How many times a survey must be halved to come nearest to this cell size. Negative if it is too coarse.
[[nodiscard]] int halvingsBetween(double surveyCellSize, double cellSize);

/// Some levels of an example's detail, and its coarse blocks in a k-d tree, to find the detail that suits a shape.
class Catalogue {
public:
    struct Entry {
        Shape shape;
        int left = 0; ///< of the block, in coarse cells
        int top = 0;
    };

    /// Of the levels that end nearest to `cellSize`, or else the finest that the example has.
    /// @throws Error if the example has no block that is free of voids
    Catalogue(const DetailExample& example, double cellSize, int levels);
    Catalogue(const Catalogue&) = delete;
    Catalogue& operator=(const Catalogue&) = delete;
    ~Catalogue();

    /// A close block. The search gives up the very closest for speed.
    [[nodiscard]] const Entry& match(const Shape::Terms& terms) const;

    /// In coarse cell sizes, so that it keeps its slopes at any scale.
    [[nodiscard]] const Grid<float>& detail() const { return detail_; }

    /// Replaces the detail with its root mean square nearby: the fractal scale of a multifractal.
    void keepOnlyScale();

private:
    class Tree;

    Grid<float> detail_;
    std::vector<Entry> entries_;
    std::unique_ptr<Tree> tree_;
};

} // namespace ridgeline::detail
