#include "core/synthesis/strokes/centre_lines.h"

#include "core/analysis/features.h"
#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"

namespace ridgeline {
namespace {

/// Shortens each line to the centre of its stroke's round cap. The distance field is a cone there, which reads as a
/// ridge in every direction.
void retractEnds(FeatureGraph& graph, const Grid<float>& depth)
{
    constexpr float coneSlope = 0.5F; // the slope is 1 straight up the cone, and less along the grid's zigzag
    for (int start = 0; start < std::ssize(graph); ++start)
        for (int end = start; graph[end].degree() == 1;) {
            const int next = graph[end].neighbours[0];
            const Vec2 from = graph[end].position;
            const Vec2 to = graph[next].position;
            const float rise = sampleBilinear(depth, to) - sampleBilinear(depth, from);
            if (graph[next].degree() == 1 || rise < coneSlope * length(to - from))
                break;
            isolate(graph, end);
            end = next;
        }
}

/// Whether the lines that lead from a twig's branch point pass within `reach` of its end.
bool endsBesideAnother(const FeatureGraph& graph, const DanglingBranch& twig, float reach)
{
    const Vec2 end = graph[twig.points.front()].position;
    std::vector<int> seen{twig.points.back(), twig.branchPoint};
    for (std::size_t next = 1; next < std::min(seen.size(), 4 * twig.points.size()); ++next) {
        if (length(graph[seen[next]].position - end) < reach)
            return true;
        for (const int neighbour : graph[seen[next]].neighbours)
            if (std::find(seen.begin(), seen.end(), neighbour) == seen.end())
                seen.push_back(neighbour);
    }
    return false;
}

/// Removes the branches that never leave the paint around another line. They are artefacts of that stroke's width.
void dropInnerBranches(FeatureGraph& graph, const Grid<float>& depth)
{
    constexpr float longestInnerBranch = 40;
    for (int end = 0; end < std::ssize(graph); ++end) {
        if (graph[end].degree() != 1)
            continue;
        const DanglingBranch twig = followBranch(graph, end, longestInnerBranch);
        if (twig.branchPoint >= 0 &&
            endsBesideAnother(graph, twig, 1 + depth.nearest(graph[twig.branchPoint].position)))
            for (const int point : twig.points)
                isolate(graph, point);
    }
}

} // namespace

FeatureGraph centreLines(const Grid<float>& paint, const Progress& progress)
{
    const auto standsOut = [](float value, float mean) -> std::uint8_t {
        return value > std::max(faintestPaint, 0.6F * mean);
    };
    const Mask painted = mapCells(standsOut, paint, blur(paint, 4));
    const Mask bare = mapCells([](std::uint8_t in) -> std::uint8_t { return !in; }, painted);
    const auto deepest = static_cast<float>(paint.size().longer());
    const Grid<float> depth =
        mapCells([&](float cells) { return std::min(cells, deepest); }, distanceTransform(bare).distance);
    // Read a little off centre. Otherwise a stroke of even width has two equal crests, and gets a line along each.
    const Grid<float> centred = blur(mapCells(std::multiplies<>(), depth, paint), 1);
    const Grid<float> roof = tabulate(paint.size(), [&](int x, int y) {
        return sampleBilinear(centred, cellCentre(x, y) + Vec2{0.35F, 0.15F});
    });

    const FeatureOptions options{.prominence = 1.5F, .shortestBranch = 7, .shortestLine = 2, .shortestLoop = 20};
    FeatureGraph lines = extractFeatures(roof, FeatureKind::Ridge, options, painted, progress);
    retractEnds(lines, depth);
    dropInnerBranches(lines, depth);
    return withoutIsolatedPoints(lines);
}

} // namespace ridgeline
