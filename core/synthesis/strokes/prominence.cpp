#include "core/synthesis/strokes/prominence.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <limits>

namespace ridgeline {
namespace {

constexpr float moundRadius = 0.8F; ///< flanks
constexpr float saddleDepth = 1.5F; ///< how far a crest may dip below its neighbours, in least prominences

/// The heights and the strokes of one kind, with valleys turned over into ridges.
struct Ridges {
    const FeatureGraph& lines;
    Grid<float> heights;
    Grid<float> paint;
    float flank = 1;
};

/// The highest ground on or just beside a line.
float crestAt(const Ridges& ridges, Vec2 point)
{
    const float reach = 0.1F * ridges.flank;
    float crest = sampleBilinear(ridges.heights, point);
    for (const Vec2 offset : {Vec2{reach, 0}, Vec2{-reach, 0}, Vec2{0, reach}, Vec2{0, -reach}})
        crest = std::max(crest, sampleBilinear(ridges.heights, point + offset));
    return crest;
}

/// The mean height of the higher side of a line. A side that runs into another stroke, as at a fork, is ignored.
float higherSide(const Ridges& ridges, int point)
{
    float higher = std::numeric_limits<float>::lowest();
    const std::vector<Vec2> exits = exitsAround(ridges.lines, point, 0.6F * ridges.flank);
    if (exits.empty() || exits.size() > 2)
        return higher;
    const Vec2 across = perpendicular(normalised(exits.size() == 2 ? exits[1] - exits[0] : exits[0])) * ridges.flank;
    for (const Vec2 side : {across, -across}) {
        const auto at = [&](float flanks) { return ridges.lines[point].position + side * flanks; };
        const auto height = [&](float flanks) { return sampleBilinear(ridges.heights, at(flanks)); };
        if (ridges.paint.covers(at(0.9F)) && ridges.paint.nearest(at(0.9F)) < 0.25F)
            higher = std::max(higher, (height(0.7F) + height(0.9F) + height(1.1F)) / 3);
    }
    return higher;
}

/// The crests averaged along the lines, over about a flank each way.
std::vector<float> evenedOut(const Ridges& ridges, std::vector<float> crests)
{
    std::vector<float> next(crests.size());
    for (int round = 0; round < std::min(400, static_cast<int>(2 * square(ridges.flank))); ++round) {
        for (std::size_t point = 0; point < crests.size(); ++point) {
            float sum = crests[point];
            for (const int neighbour : ridges.lines[point].neighbours)
                sum += crests[neighbour];
            next[point] = sum / static_cast<float>(1 + ridges.lines[point].degree());
        }
        std::swap(crests, next);
    }
    return crests;
}

void raiseMound(Grid<float>& change, Vec2 centre, float radius, float height)
{
    const int x = static_cast<int>(centre.x);
    const int y = static_cast<int>(centre.y);
    const Rect area = Rect{x, y, x + 2, y + 2}.grown(static_cast<int>(radius)).intersected(change.bounds());
    for (int row = area.top; row < area.bottom; ++row)
        for (int column = area.left; column < area.right; ++column) {
            const float mound = height * smoothstep(radius, 0, length(cellCentre(column, row) - centre));
            change(column, row) = std::max(change(column, row), mound);
        }
}

Grid<float> shortfall(const Grid<float>& heights, const Strokes& strokes, FeatureKind kind, float least)
{
    const Ridges ridges{strokes.features(kind), mapCells([&](float height) { return signOf(kind) * height; }, heights),
                        strokes.paintOf(kind), strokes.flank};
    std::vector<float> crests;
    crests.reserve(ridges.lines.size());
    for (const FeaturePoint& point : ridges.lines)
        crests.push_back(crestAt(ridges, point.position));
    const std::vector<float> usualCrests = evenedOut(ridges, crests);
    const Grid<float> strength = blur(ridges.paint, 0.15F * strokes.flank);

    Grid<float> change(heights.size());
    for (int point = 0; point < std::ssize(crests); ++point) {
        // Faint strokes need less prominence. A mound's height is capped, so that it does not look artificial.
        const Vec2 position = ridges.lines[point].position;
        const float prominence = least * std::min(1.0F, 4 * strength.nearest(position));
        const float wanted = std::max(higherSide(ridges, point) + prominence, usualCrests[point] - saddleDepth * least);
        if (crests[point] < wanted)
            raiseMound(change, position, moundRadius * strokes.flank, std::min(wanted - crests[point], 2 * prominence));
    }
    return change;
}

} // namespace

Grid<float> missingProminence(const Grid<float>& heights, const Strokes& strokes, float least)
{
    return blur(mapCells(std::minus<>(), shortfall(heights, strokes, FeatureKind::Ridge, least),
                         shortfall(heights, strokes, FeatureKind::Valley, least)),
                0.7F);
}

} // namespace ridgeline
