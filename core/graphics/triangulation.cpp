#include "core/graphics/triangulation.h"

#include "core/grid/error.h"

#include <queue>

namespace ridgeline {
namespace {

// Vertices have integer coordinates, so the orientation and in-circle predicates are exact in 64 bits for any grid up
// to `longestMeshSide`.
using Wide = std::int64_t;

std::int64_t orientation(Step a, Step b, Step c)
{
    return std::int64_t{b.x - a.x} * (c.y - a.y) - std::int64_t{b.y - a.y} * (c.x - a.x);
}

bool inCircle(Step a, Step b, Step c, Step point)
{
    const auto lift = [&](Step corner) {
        return Wide{corner.x - point.x} * (corner.x - point.x) + Wide{corner.y - point.y} * (corner.y - point.y);
    };
    return lift(a) * orientation(point, b, c) + lift(b) * orientation(point, c, a) +
               lift(c) * orientation(point, a, b) >
           0;
}

std::int64_t floorDivide(std::int64_t number, std::int64_t positive)
{
    return number / positive - (number % positive < 0 ? 1 : 0);
}

class Mesher {
public:
    Mesher(const Grid<float>& heights, const TriangulationOptions& options) : heights_(heights), options_(options)
    {
        const int east = heights.width() - 1;
        const int south = heights.height() - 1;
        vertices_ = {{0, 0}, {east, 0}, {east, south}, {0, south}};
        triangles_ = {{{0, 1, 2}, {none, none, 1}}, {{0, 2, 3}, {0, none, none}}};
        queueWorstCell(0);
        queueWorstCell(1);
    }

    Triangulation run(const Progress& progress) &&
    {
        for (float done = 0; !queue_.empty();) {
            const Candidate worst = queue_.top();
            queue_.pop();
            if (worst.version != triangles_[worst.triangle].version)
                continue;
            if (vertices_.size() % 256 == 0)
                progress.report(done = std::max(done, std::min(1.0F, options_.error / worst.error)));
            if (vertices_.size() == mostMeshVertices)
                throw Error(phrase("the mesh would need more than %1 vertices: allow a larger error, or use tiles",
                                   mostMeshVertices));
            insert(worst.cell, worst.triangle);
        }
        Triangulation result{std::move(vertices_), std::vector<std::array<int, 3>>(triangles_.size())};
        // Rows run south, so the winding is reversed to be anticlockwise as seen from above.
        std::ranges::transform(triangles_, result.triangles.begin(), [](const Triangle& triangle) {
            return std::array{triangle.corners[0], triangle.corners[2], triangle.corners[1]};
        });
        return result;
    }

private:
    static constexpr int none = -1;

    struct Triangle {
        std::array<int, 3> corners{};
        std::array<int, 3> beyond{}; ///< the triangle across the side from each corner to the next
        int version = 0;             ///< the vertex whose insertion last reused this slot; exposes stale candidates
    };

    struct Candidate {
        float error = 0;
        int triangle = 0;
        int version = 0;
        Step cell;

        bool operator<(const Candidate& other) const
        {
            return std::pair(error, triangle) < std::pair(other.error, other.triangle);
        }
    };

    struct Side {
        int from = 0;
        int to = 0;
        int beyond = none;
    };

    [[nodiscard]] std::array<Step, 3> cornersOf(int triangle) const
    {
        const std::array<int, 3>& corners = triangles_[triangle].corners;
        return {vertices_[corners[0]], vertices_[corners[1]], vertices_[corners[2]]};
    }

    /// Bowyer-Watson insertion: removes the triangles whose circumcircles hold the cell, and fills the cavity with a
    /// fan.
    void insert(Step cell, int first)
    {
        const auto vertex = static_cast<int>(vertices_.size());
        vertices_.push_back(cell);
        slots_ = {first};
        triangles_[first].version = vertex;
        rim_.clear();
        for (std::size_t index = 0; index < slots_.size(); ++index) // NOLINT(modernize-loop-convert): it grows
            for (int side = 0; side < 3; ++side)
                growCavity(triangles_[slots_[index]], side, vertex);

        while (slots_.size() < rim_.size()) {
            slots_.push_back(static_cast<int>(triangles_.size()));
            triangles_.emplace_back();
        }
        const auto slotWith = [this](int Side::*end, int corner) {
            const auto found = std::ranges::find(rim_, corner, end);
            return found == rim_.end() ? none : slots_[found - rim_.begin()];
        };
        for (std::size_t index = 0; index < rim_.size(); ++index) {
            const Side side = rim_[index];
            triangles_[slots_[index]] = {{side.from, side.to, vertex},
                                         {side.beyond, slotWith(&Side::from, side.to), slotWith(&Side::to, side.from)},
                                         vertex};
            if (side.beyond != none) {
                Triangle& outer = triangles_[side.beyond];
                outer.beyond[std::ranges::find(outer.corners, side.to) - outer.corners.begin()] = slots_[index];
            }
            queueWorstCell(slots_[index]);
        }
    }

    /// Grows the cavity across one side of a triangle if the neighbour's circumcircle holds the new vertex. Otherwise
    /// that side is part of the cavity's rim.
    void growCavity(const Triangle& triangle, int index, int vertex)
    {
        const Side side{triangle.corners[index], triangle.corners[(index + 1) % 3], triangle.beyond[index]};
        if (side.beyond != none) {
            if (triangles_[side.beyond].version == vertex)
                return;
            if (const auto [a, b, c] = cornersOf(side.beyond); inCircle(a, b, c, vertices_[vertex])) {
                triangles_[side.beyond].version = vertex;
                slots_.push_back(side.beyond);
                return;
            }
        }
        if (orientation(vertices_[side.from], vertices_[side.to], vertices_[vertex]) >
            0) // 0 if it lies on the map's edge
            rim_.push_back(side);
    }

    /// Queues the cell of a triangle that is furthest from its plane.
    void queueWorstCell(int triangle)
    {
        const std::array<Step, 3> corners = cornersOf(triangle);
        Candidate worst{options_.error, triangle, triangles_[triangle].version};
        for (int side = 0; side < 3 && options_.keepsRim; ++side) {
            const Step from = corners[side];
            const Step to = corners[(side + 1) % 3];
            if (triangles_[triangle].beyond[side] == none && std::abs(to.x - from.x + to.y - from.y) > 1) {
                queue_.push({1e30F, triangle, worst.version, {(from.x + to.x) / 2, (from.y + to.y) / 2}});
                return;
            }
        }
        const auto [a, b, c] = corners;
        const double base = heights_(a.x, a.y);
        const double toB = (heights_(b.x, b.y) - base) / static_cast<double>(orientation(a, b, c));
        const double toC = (heights_(c.x, c.y) - base) / static_cast<double>(orientation(a, b, c));
        const double east = toB * (c.y - a.y) - toC * (b.y - a.y);
        const double south = toC * (b.x - a.x) - toB * (c.x - a.x);
        for (int y = std::min({a.y, b.y, c.y}); y <= std::max({a.y, b.y, c.y}); ++y) {
            const auto [left, right] = spanOf(corners, y);
            for (int x = left; x <= right; ++x) {
                const auto error =
                    static_cast<float>(std::abs(base + east * (x - a.x) + south * (y - a.y) - heights_(x, y)));
                const auto here = [x, y](Step corner) { return corner.x == x && corner.y == y; };
                if (error > worst.error && std::ranges::none_of(corners, here))
                    worst = {error, triangle, worst.version, {x, y}};
            }
        }
        if (worst.error > options_.error)
            queue_.push(worst);
    }

    /// The first and the last column of a row that are in a triangle or on its sides.
    [[nodiscard]] std::pair<int, int> spanOf(const std::array<Step, 3>& corners, int y) const
    {
        std::int64_t left = 0;
        std::int64_t right = heights_.width() - 1;
        for (int side = 0; side < 3; ++side) {
            const Step from = corners[side];
            const Step to = corners[(side + 1) % 3];
            const std::int64_t reach = std::int64_t{to.x - from.x} * (y - from.y);
            if (to.y > from.y)
                right = std::min(right, from.x + floorDivide(reach, to.y - from.y));
            else if (to.y < from.y)
                left = std::max(left, from.x - floorDivide(reach, from.y - to.y));
        }
        return {static_cast<int>(left), static_cast<int>(right)};
    }

    const Grid<float>& heights_;
    TriangulationOptions options_;
    std::vector<Step> vertices_;
    std::vector<Triangle> triangles_;
    std::priority_queue<Candidate> queue_;
    std::vector<int> slots_; ///< the slots in `triangles_` of the cavity, which the fan reuses
    std::vector<Side> rim_;
};

} // namespace

Triangulation triangulate(const Grid<float>& heights, const TriangulationOptions& options, const Progress& progress)
{
    if (heights.size().shorter() < 2 || heights.size().longer() > longestMeshSide)
        throw Error(phrase("a mesh's sides must be from 2 to %1 cells", longestMeshSide));
    return Mesher(heights, options).run(progress);
}

} // namespace ridgeline
