#include "core/analysis/features.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/sort.h"
#include "core/grid/statistics.h"

#include <boost/pending/disjoint_sets.hpp>

#include <array>
#include <queue>
#include <utility>

namespace ridgeline {
namespace {

struct Direction {
    int x;
    int y;
};

/// One of each pair of opposite neighbours.
constexpr std::array<Direction, 4> axes{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};

/// Profile recognition: the cells from which the ground drops on both sides, along some axis.
Mask recogniseProfiles(const Grid<float>& heights, const FeatureOptions& options, const Mask& where)
{
    // The paper's threshold, half the whole range of heights, finds almost nothing in a survey. This one is in
    // proportion to the local relief, with a floor that keeps the noise of a plain from counting.
    const int reach = options.profileLength / 2;
    const Grid<float> smooth = blur(heights, static_cast<float>(reach));
    const Grid<float> relief = blur(mapCells([](float h, float s) { return std::abs(h - s); }, heights, smooth),
                                    static_cast<float>(options.profileLength));
    const float leastRelief = options.reliefFloor * meanMagnitude(relief, where);

    return tabulate(heights.size(), [&](int x, int y) -> std::uint8_t {
        if (!where.empty() && !where(x, y))
            return 0;
        const float limit = heights(x, y) - options.prominence * std::max(relief(x, y), leastRelief);
        const auto drops = [&](int dx, int dy) {
            for (int k = 1; k <= reach; ++k)
                if (heights.clamped(x + k * dx, y + k * dy) < limit)
                    return true;
            return false;
        };
        return std::any_of(axes.begin(), axes.end(), [&](Direction d) { return drops(d.x, d.y) && drops(-d.x, -d.y); });
    });
}

void link(FeatureGraph& graph, int a, int b)
{
    graph[a].neighbours.add(b);
    graph[b].neighbours.add(a);
}

/// Tests whether two points are within some steps of each other, by breadth-first search. Visited points are stamped
/// with the number of the search, so nothing needs clearing between searches.
class PathSearch {
public:
    explicit PathSearch(const FeatureGraph& graph) : graph_(graph), marks_(graph.size()) {}

    bool joinedWithin(int from, int to, int steps)
    {
        marks_[from] = ++search_;
        queue_.assign(1, {from, 0});
        for (std::size_t next = 0; next < queue_.size() && queue_[next].second < steps; ++next) {
            const auto [point, distance] = queue_[next];
            for (const int neighbour : graph_[point].neighbours) {
                if (neighbour == to)
                    return true;
                if (std::exchange(marks_[neighbour], search_) != search_)
                    queue_.emplace_back(neighbour, distance + 1);
            }
        }
        return false;
    }

private:
    const FeatureGraph& graph_;
    std::vector<int> marks_;
    std::vector<std::pair<int, int>> queue_;
    int search_ = 0;
};

/// Joins neighbouring candidates from the highest segment down (Kruskal), skipping those that close a small polygon.
FeatureGraph connectCandidates(const Grid<float>& heights, const Mask& candidates, int shortestLoop)
{
    struct Segment {
        float height;
        int a;
        int b;
    };
    FeatureGraph graph;
    Grid<int> pointAt(heights.size(), -1);
    std::vector<Segment> segments;
    for (int y = 0; y < heights.height(); ++y)
        for (int x = 0; x < heights.width(); ++x) {
            if (!candidates(x, y))
                continue;
            pointAt(x, y) = static_cast<int>(graph.size());
            graph.push_back({cellCentre(x, y), {}});
            for (const Direction d : axes)
                if (heights.bounds().contains(x - d.x, y - d.y) && candidates(x - d.x, y - d.y))
                    segments.push_back(
                        {heights(x, y) + heights(x - d.x, y - d.y), pointAt(x, y), pointAt(x - d.x, y - d.y)});
        }
    parallelStableSort(segments, [](Segment a, Segment b) { return a.height > b.height; });

    boost::disjoint_sets_with_storage<> trees(graph.size());
    PathSearch paths(graph);
    for (const Segment& segment : segments) {
        const bool closesLoop = trees.find_set(segment.a) == trees.find_set(segment.b);
        if (closesLoop && (shortestLoop == 0 || paths.joinedWithin(segment.a, segment.b, shortestLoop - 2)))
            continue;
        trees.union_set(segment.a, segment.b);
        link(graph, segment.a, segment.b);
    }
    return graph;
}

/// Branch reduction: prunes short dangling branches. The shortest goes first, so at a forked end the longer prong
/// survives as the end of the line.
void prune(FeatureGraph& graph, const FeatureOptions& options)
{
    using Entry = std::pair<float, int>; // a branch's length when last measured, and its end point
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ends;
    for (int point = 0; point < std::ssize(graph); ++point)
        if (graph[point].degree() == 1)
            ends.emplace(0.0F, point);
    const float longEnough = std::max(options.shortestBranch, options.shortestLine);
    while (!ends.empty()) {
        const auto [measured, end] = ends.top();
        ends.pop();
        if (graph[end].degree() != 1)
            continue;
        const DanglingBranch branch = followBranch(graph, end, longEnough);
        if (branch.length >= longEnough)
            continue;
        if (branch.length > measured)
            ends.emplace(branch.length, end);
        else if (branch.length < (branch.alone ? options.shortestLine : options.shortestBranch))
            for (const int point : branch.points)
                isolate(graph, point);
    }
}

/// Takes the grid's staircase out of the paths.
FeatureGraph smoothed(const FeatureGraph& graph)
{
    FeatureGraph result = graph;
    for (FeaturePoint& point : result)
        if (point.degree() == 2)
            point.position =
                (point.position * 2 + graph[point.neighbours[0]].position + graph[point.neighbours[1]].position) / 4;
    return result;
}

} // namespace

FeatureGraph extractFeatures(const Grid<float>& heights, FeatureKind kind, const FeatureOptions& options,
                             const Mask& where, const Progress& progress)
{
    const Grid<float> ridged = mapCells([&](float height) { return signOf(kind) * height; }, heights);
    const Mask candidates = recogniseProfiles(ridged, options, where);
    progress.checkCancelled();
    FeatureGraph graph = connectCandidates(ridged, candidates, options.shortestLoop);
    progress.checkCancelled();
    prune(graph, options);
    return smoothed(smoothed(withoutIsolatedPoints(graph)));
}

} // namespace ridgeline
