#pragma once

#include "core/grid/grid.h"

#include <array>

namespace ridgeline {

enum class FeatureKind { Ridge, Valley };

/// What heights are multiplied by to make this kind of feature a ridge.
[[nodiscard]] constexpr float signOf(FeatureKind kind)
{
    return kind == FeatureKind::Ridge ? 1 : -1;
}

/// The points that a feature point is joined to. A cell has at most eight neighbours, so they are stored inline.
class NeighbourList {
public:
    NeighbourList() = default;
    NeighbourList(std::initializer_list<int> points)
    {
        for (const int point : points)
            add(point);
    }

    void add(int point) { points_.at(count_++) = point; }
    void remove(int point) { count_ = static_cast<int>(std::remove(begin(), end(), point) - begin()); }

    [[nodiscard]] int size() const { return count_; }
    [[nodiscard]] int operator[](int index) const { return points_[index]; }
    [[nodiscard]] int* begin() { return points_.data(); }
    [[nodiscard]] int* end() { return points_.data() + count_; }
    [[nodiscard]] const int* begin() const { return points_.data(); }
    [[nodiscard]] const int* end() const { return points_.data() + count_; }

private:
    std::array<int, 8> points_{};
    int count_ = 0;
};

/// A point on a ridge or a valley. With one neighbour it is an end point, with two it lies on a path, and with more
/// it is a branch point.
struct FeaturePoint {
    Vec2 position;
    NeighbourList neighbours;

    [[nodiscard]] int degree() const { return neighbours.size(); }
};

/// Lines as chains of points about a cell apart. It is a forest, unless loops were asked for.
using FeatureGraph = std::vector<FeaturePoint>;

/// The part of a line between an end point and the first branch point.
struct DanglingBranch {
    std::vector<int> points; ///< from the end inward, without the branch point
    float length = 0;
    int branchPoint = -1; ///< -1 if no branch point was reached
    bool alone = false;   ///< the line stands alone: it has two ends and no branch point
};

/// Follows a line from an end point to the first branch, or at least as far as `farEnough`.
[[nodiscard]] DanglingBranch followBranch(const FeatureGraph& graph, int end, float farEnough);

/// Cuts a point off from its neighbours.
void isolate(FeatureGraph& graph, int point);

[[nodiscard]] FeatureGraph withoutIsolatedPoints(const FeatureGraph& graph);

/// The places where the lines that lead from a point first cross a circle around it, as offsets in order of angle.
[[nodiscard]] std::vector<Vec2> exitsAround(const FeatureGraph& graph, int point, float radius);

/// Every point once, breadth first from the point of highest degree in each connected part.
[[nodiscard]] std::vector<int> breadthFirstOrder(const FeatureGraph& graph);

/// The sum of the lengths of all lines.
[[nodiscard]] float totalLength(const FeatureGraph& graph);

/// The cells of a grid that the lines pass through.
[[nodiscard]] Mask rasterise(const FeatureGraph& graph, Size size);

/// Maps lines that were found on a grid reduced by `factor` back to the cells of the original.
[[nodiscard]] FeatureGraph fromReduced(FeatureGraph graph, int factor);

} // namespace ridgeline
