#include "core/numerics/kd_tree.h"

#include <nanoflann.hpp>

#include <array>

namespace ridgeline {
namespace nearest_neighbours {

/// The dataset adaptor for nanoflann, which dictates the names of its functions.
struct Points {
    Grid<float> rows;

    // NOLINTBEGIN(readability-identifier-naming)
    [[nodiscard]] std::size_t kdtree_get_point_count() const { return rows.height(); }
    [[nodiscard]] float kdtree_get_pt(std::size_t row, std::size_t term) const
    {
        return rows.data()[row * rows.width() + term];
    }
    template <class Box>
    bool kdtree_get_bbox(Box& /*box*/) const
    {
        return false;
    }
    // NOLINTEND(readability-identifier-naming)
};

} // namespace nearest_neighbours

struct KdTree::Index {
    using Points = nearest_neighbours::Points;
    static constexpr std::size_t leafSize = 24;

    explicit Index(Grid<float> rows) : points{std::move(rows)}, tree(points.rows.width(), points, {leafSize}) {}

    Points points;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Adaptor<float, Points, float, int>, Points, -1, int> tree;
};

KdTree::KdTree(Grid<float> points) : index_(std::make_unique<Index>(std::move(points))) {}
KdTree::KdTree(KdTree&&) noexcept = default;
KdTree& KdTree::operator=(KdTree&&) noexcept = default;
KdTree::~KdTree() = default;

std::span<int> KdTree::nearest(const float* point, std::span<int> rows, float slack) const
{
    std::array<float, 8> distances{};
    nanoflann::KNNResultSet<float, int> found(std::min(rows.size(), distances.size()));
    found.init(rows.data(), distances.data());
    index_->tree.findNeighbors(found, point, nanoflann::SearchParams(0, slack));
    return rows.first(found.size());
}

} // namespace ridgeline
