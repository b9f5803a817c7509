#include "core/synthesis/strokes/strokes.h"

#include "core/grid/noise.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/strokes/centre_lines.h"

namespace ridgeline {
namespace {

/// Each coarse cell takes the strongest paint in it, since a mean would lose a thin stroke.
Grid<float> strongestPaint(const Sketch& sketch, Size terrainSize, int step)
{
    return gatherStretched<float>(sketch, terrainSize, step, [](float strongest, std::int8_t ink) {
        const float paint = static_cast<float>(ink) / fullStroke;
        return std::abs(paint) > std::abs(strongest) ? paint : strongest;
    });
}

float shareOf(const Strokes& strokes)
{
    const float lines = totalLength(strokes.ridges) + totalLength(strokes.valleys);
    return std::max(lines * strokes.flank / static_cast<float>(strokes.paint.count()), meanMagnitude(strokes.paint));
}

FeatureGraph linesWithin(FeatureGraph lines, Rect window, const Grid<float>& paint)
{
    for (int point = 0; point < std::ssize(lines); ++point) {
        lines[point].position += -cellCentre(window.left, window.top);
        if (!paint.covers(lines[point].position))
            isolate(lines, point);
    }
    return withoutIsolatedPoints(lines);
}

/// Thin strokes get the flanks of an ordinary ridge, and broad ones get flanks in proportion.
float flankOf(const Strokes& strokes, float tightness)
{
    constexpr float ordinaryFlank = 40; // terrain cells
    const auto longer = static_cast<float>(strokes.paint.size().longer());
    constexpr float narrowestFlank = 10;
    const auto step = static_cast<float>(strokes.step);
    const float tight = std::min(std::max(longer / 26, narrowestFlank / step), longer / 16);
    const float least = std::min(ordinaryFlank / step, std::lerp(longer / 16, tight, tightness));
    const float area = meanMagnitude(strokes.paint) * static_cast<float>(strokes.paint.count());
    const float width = area / (totalLength(strokes.ridges) + totalLength(strokes.valleys) + std::sqrt(area) + 1);
    return std::clamp(1.25F * width, least, longer / 12);
}

/// Displaces the lines by smooth noise: typically by `cells`, and always by less than twice that.
void wander(Strokes& strokes, float cells, Random random)
{
    const Grid<Vec2> offsets = smoothOffsets(strokes.paint.size(), std::max(1.0F, 1.2F * cells), random);
    const Vec2 corner = strokes.paint.positionOf(strokes.paint.count() - 1);
    for (FeatureGraph* graph : {&strokes.ridges, &strokes.valleys})
        for (FeaturePoint& point : *graph) {
            const Vec2 at = point.position;
            const Vec2 offset = sampleBilinear(offsets, at);
            const float room = smoothstep(0, 4 * cells, std::min({at.x, at.y, corner.x - at.x, corner.y - at.y}));
            point.position += offset * (room * cells / std::sqrt(1 + dot(offset, offset) / 4));
        }
}

} // namespace

Grid<float> Strokes::paintOf(FeatureKind kind) const
{
    return mapCells([&](float value) { return std::max(0.0F, signOf(kind) * value); }, paint);
}

Strokes interpretSketch(const Sketch& sketch, Size terrainSize, Random random, const Progress& progress,
                        float tightness)
{
    Strokes strokes{terrainSize, terrainSize.shorter() < 128 ? 1 : terrainSize.shorter() < 256 ? 2 : 4};
    const Grid<float> paint = strongestPaint(sketch, terrainSize, strokes.step);
    // Only the strength of one stroke against another matters, so a pale sketch works as well as a bold one.
    const Range range = rangeOf(paint);
    const float strongest = std::max({range.max, -range.min, 2 * faintestPaint});
    strokes.paint = mapCells([&](float value) { return value / strongest; }, paint);
    concurrently({[&] { strokes.ridges = centreLines(strokes.paintOf(FeatureKind::Ridge), progress); },
                  [&] { strokes.valleys = centreLines(strokes.paintOf(FeatureKind::Valley), progress); }});
    strokes.flank = flankOf(strokes, tightness);
    strokes.share = shareOf(strokes);
    constexpr float wanderInFlanks = 0.2F;
    wander(strokes, (1 - 0.6F * tightness) * wanderInFlanks * strokes.flank, random);
    return strokes;
}

Rect Strokes::terrainCells(Rect window) const
{
    return Rect{window.left * step, window.top * step, window.right * step, window.bottom * step}.intersected(
        {0, 0, terrainSize.width, terrainSize.height});
}

Strokes Strokes::cropped(Rect window) const
{
    const Rect cells = terrainCells(window);
    Strokes part{{cells.width(), cells.height()}, step, paint.cropped(window)};
    part.ridges = linesWithin(ridges, window, part.paint);
    part.valleys = linesWithin(valleys, window, part.paint);
    part.flank = flank;
    part.share = shareOf(part);
    return part;
}

Grid<FlowRole> flowRoles(const Strokes& strokes, int factor)
{
    FeatureGraph crests = fromReduced(strokes.ridges, strokes.step);
    for (FeaturePoint& point : crests)
        point.position = toReduced(point.position, factor);
    Grid<FlowRole> roles = openEdges(reducedSize(strokes.terrainSize, factor));
    const Mask lines = rasterise(crests, roles.size());
    for (int y = 0; y < lines.height(); ++y)
        for (int x = 0; x < lines.width(); ++x) {
            if (!lines(x, y))
                continue;
            const Rect around = Rect{x, y, x + 2, y + 2}.intersected(roles.bounds());
            for (int row = around.top; row < around.bottom; ++row)
                for (int column = around.left; column < around.right; ++column)
                    if (roles(column, row) == FlowRole::Land)
                        roles(column, row) = FlowRole::Divide;
        }
    return roles;
}

} // namespace ridgeline
