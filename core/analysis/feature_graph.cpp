#include "core/analysis/feature_graph.h"

#include "core/grid/resample.h"

#include <numeric>
#include <utility>

namespace ridgeline {

DanglingBranch followBranch(const FeatureGraph& graph, int end, float farEnough)
{
    DanglingBranch branch{{end}};
    for (int previous = end, point = graph[end].neighbours[0]; branch.length < farEnough;) {
        branch.length += length(graph[point].position - graph[previous].position);
        if (graph[point].degree() > 2) {
            branch.branchPoint = point;
            break;
        }
        branch.points.push_back(point);
        branch.alone = graph[point].degree() == 1;
        if (branch.alone)
            break;
        const auto& both = graph[point].neighbours;
        previous = std::exchange(point, both[0] == previous ? both[1] : both[0]);
    }
    return branch;
}

void isolate(FeatureGraph& graph, int point)
{
    for (const int neighbour : graph[point].neighbours)
        graph[neighbour].neighbours.remove(point);
    graph[point].neighbours = {};
}

FeatureGraph withoutIsolatedPoints(const FeatureGraph& graph)
{
    FeatureGraph kept;
    std::vector<int> newIndex(graph.size());
    for (std::size_t point = 0; point < graph.size(); ++point)
        if (graph[point].degree() > 0) {
            newIndex[point] = static_cast<int>(kept.size());
            kept.push_back(graph[point]);
        }
    for (FeaturePoint& point : kept)
        for (int& neighbour : point.neighbours)
            neighbour = newIndex[neighbour];
    return kept;
}

std::vector<Vec2> exitsAround(const FeatureGraph& graph, int point, float radius)
{
    const Vec2 centre = graph[point].position;
    std::vector<Vec2> exits;
    std::vector<int> inside{point};
    for (std::size_t next = 0; next < inside.size(); ++next) {
        const FeaturePoint& from = graph[inside[next]];
        for (const int neighbour : from.neighbours) {
            const Vec2 near = from.position - centre;
            const Vec2 far = graph[neighbour].position - centre;
            if (length(far) >= radius) {
                const float share = (radius - length(near)) / (length(far) - length(near));
                exits.push_back(normalised(near + (far - near) * share) * radius);
            } else if (std::find(inside.rbegin(), inside.rend(), neighbour) == inside.rend()) {
                inside.push_back(neighbour);
            }
        }
    }
    std::sort(exits.begin(), exits.end(), [](Vec2 a, Vec2 b) { return angleOf(a) < angleOf(b); });
    return exits;
}

std::vector<int> breadthFirstOrder(const FeatureGraph& graph)
{
    // A line without branches starts from an end.
    const auto rank = [&](int point) { return graph[point].degree() == 2 ? 0 : graph[point].degree(); };
    std::vector<int> roots(graph.size());
    std::iota(roots.begin(), roots.end(), 0);
    std::stable_sort(roots.begin(), roots.end(), [&](int a, int b) { return rank(a) > rank(b); });

    std::vector<int> order;
    std::vector<bool> reached(graph.size());
    const auto reach = [&](int point) {
        if (!reached[point])
            order.push_back(point);
        reached[point] = true;
    };
    std::size_t next = 0;
    for (const int root : roots)
        for (reach(root); next < order.size(); ++next)
            for (const int neighbour : graph[order[next]].neighbours)
                reach(neighbour);
    return order;
}

float totalLength(const FeatureGraph& graph)
{
    double bothWays = 0;
    for (const FeaturePoint& point : graph)
        for (const int neighbour : point.neighbours)
            bothWays += length(graph[neighbour].position - point.position);
    return static_cast<float>(bothWays / 2);
}

Mask rasterise(const FeatureGraph& graph, Size size)
{
    Mask lines(size);
    const auto mark = [&](Vec2 at) {
        const int x = static_cast<int>(std::lround(at.x));
        const int y = static_cast<int>(std::lround(at.y));
        if (lines.bounds().contains(x, y))
            lines(x, y) = 1;
    };
    for (const FeaturePoint& point : graph) {
        mark(point.position);
        for (const int neighbour : point.neighbours) {
            const Vec2 segment = graph[neighbour].position - point.position;
            const int steps = static_cast<int>(2 * length(segment)) + 1;
            for (int step = 1; step < steps; ++step)
                mark(point.position + segment * (static_cast<float>(step) / static_cast<float>(steps)));
        }
    }
    return lines;
}

FeatureGraph fromReduced(FeatureGraph graph, int factor)
{
    for (FeaturePoint& point : graph)
        point.position = fromReduced(point.position, factor);
    return graph;
}

} // namespace ridgeline
