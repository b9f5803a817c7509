#include "core/earthworks/cut_and_fill.h"

#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "core/rivers/raster.h"
#include "core/types/place.h"

namespace ridgeline::earthworks {
namespace {

// The angles of repose, as rise over run: about 45 degrees for a cut, and 33 for loose fill.
constexpr float cutSlope = 1.0F;
constexpr float fillSlope = 0.65F;

/// The heights between which the ground may stay as it is.
struct Leeway {
    float lowest = std::numeric_limits<float>::lowest();
    float highest = std::numeric_limits<float>::max();

    /// Narrows it to the slopes from a level that is so many metres away. They steepen with distance, or on a steep
    /// hill they would never meet the ground. `reach` is where they end.
    void addSlopes(float level, float distance, float reach)
    {
        const float steepening = distance * distance / (0.7F * reach);
        lowest = std::max(lowest, level - fillSlope * distance - steepening);
        highest = std::min(highest, level + cutSlope * distance + steepening);
    }
};

/// The lesser of two heights, with the crease between them rounded where they are within `rounding` of each other.
float roundedMin(float one, float other, float rounding)
{
    const float overlap = rounding - std::abs(one - other);
    return std::min(one, other) - (overlap > 0 ? overlap * overlap / (4 * rounding) : 0);
}

/// The ground at so many metres beyond the edge of a level place.
float gradedHeight(float ground, const Leeway& leeway, float level, float distance, float reach)
{
    if (distance <= 0)
        return level;
    const float rounding = std::min(0.3F * distance, 2.5F);
    // Between two stretches of a road, the slopes of one may cut into those of the other.
    const float graded = leeway.lowest > leeway.highest
                             ? std::lerp(level, (leeway.lowest + leeway.highest) / 2, smoothstep(0, 2, distance))
                             : -roundedMin(-roundedMin(ground, leeway.highest, rounding), -leeway.lowest, rounding);
    return std::lerp(graded, ground, smoothstep(0.75F * reach, reach, distance));
}

} // namespace

Pad buildPad(const BuildingSite& site, Pad pad)
{
    Grid<float>& heights = site.terrain.heights;
    std::vector<Vec2> corners;
    Rect bounds;
    for (const Vec2 place : pad.outline)
        bounds = bounds.united(cellAround(corners.emplace_back(toCells(place, heights.size()))));
    bounds = bounds.grown(1).intersected(heights.bounds());

    // The whole cells along its edge are level too, so that the ground is level right up to the outline.
    const auto distanceAt = [&](int x, int y) {
        return (signedDistanceTo(corners, cellCentre(x, y)) - 1) * site.cellSize();
    };
    const Grid<float> inner =
        tabulate(bounds.size(), [&](int x, int y) { return distanceAt(bounds.left + x, bounds.top + y); });
    double sum = 0;
    int count = 0;
    for (int y = bounds.top; y < bounds.bottom; ++y)
        for (int x = bounds.left; x < bounds.right; ++x)
            if (inner(x - bounds.left, y - bounds.top) <= 0) {
                sum += heights(x, y);
                ++count;
            }
    const float level =
        pad.level.value_or(count > 0 ? static_cast<float>(sum / count) : heights.nearest(corners.front()));
    pad.level = level;

    const Range relief = bounds.empty() ? Range{level, level} : rangeOf(heights.cropped(bounds));
    const float reach = 30 + 2 * site.cellSize() + 2.5F * std::max(relief.max - level, level - relief.min);
    const Rect area =
        bounds.grown(static_cast<int>(std::min(reach / site.cellSize(), 1e5F)) + 2).intersected(heights.bounds());
    forEachRow(area.size(), [&](int row) {
        for (int x = area.left, y = area.top + row; x < area.right; ++x) {
            const float distance = distanceAt(x, y);
            if (distance >= reach || (!site.water.empty() && site.water(x, y)) ||
                (distance > 0 &&
                 site.earlier.nearest(toPlace(cellCentre(x, y), heights.size())).distance <= site.cellSize()))
                continue;
            Leeway leeway;
            leeway.addSlopes(level, distance, reach);
            heights(x, y) = gradedHeight(heights(x, y), leeway, level, distance, reach);
        }
    });
    return pad;
}

void buildRoad(const BuildingSite& site, const Road& road, const Progress& progress)
{
    Grid<float>& heights = site.terrain.heights;
    const float cellSize = site.cellSize();
    const float bed = site.bedRadiusFor(road.width);
    const float reach = 36 + 2 * cellSize;
    std::vector<rivers::Segment> segments;
    Rect bounds;
    for (std::size_t index = 1; index < road.points.size(); ++index) {
        const RoadPoint& from = road.points[index - 1];
        const RoadPoint& to = road.points[index];
        rivers::Segment& segment = segments.emplace_back(rivers::Segment{
            toCells(from.place, heights.size()), toCells(to.place, heights.size()), {from.height, to.height}});
        segment.near = cellAround(segment.from)
                           .united(cellAround(segment.to))
                           .grown(static_cast<int>((bed + reach) / cellSize) + 1)
                           .intersected(heights.bounds());
        bounds = bounds.united(segment.near);
    }

    struct Beside {
        Leeway leeway;
        float distance = std::numeric_limits<float>::max(); ///< metres beyond the edge of the nearest bed
        float level = 0;                                    ///< of that bed
    };
    // It goes by strips, so that what it notes of each cell takes little memory.
    constexpr int stripRows = 32;
    parallelFor((bounds.height() + stripRows - 1) / stripRows, progress, [&](int number) {
        const Rect strip = Rect{bounds.left, 0, bounds.right, stripRows}
                               .movedBy(0, bounds.top + number * stripRows)
                               .intersected(bounds);
        Grid<Beside> cells(strip.size());
        rivers::forEachPixelNear(
            segments, strip, [&](int x, int y, const rivers::Segment& segment, float share, float away) {
                Beside& cell = cells(x, y);
                const float level = segment.levels[0] + share * (segment.levels[1] - segment.levels[0]);
                const float distance = away * cellSize - bed;
                cell.leeway.addSlopes(level, std::max(distance, 0.0F), reach);
                if (distance < cell.distance) {
                    cell.distance = distance;
                    cell.level = level;
                }
            });
        for (int y = strip.top; y < strip.bottom; ++y)
            for (int x = strip.left; x < strip.right; ++x) {
                const Beside& cell = cells(x - strip.left, y - strip.top);
                if (cell.distance >= reach || (!site.water.empty() && site.water(x, y)))
                    continue;
                const Vec2 place = toPlace(cellCentre(x, y), heights.size());
                if (cell.distance > 0 && site.earlier.nearest(place).distance <= 0.85F * cellSize)
                    continue;
                // Nothing is put into a river's bed or cut below its water, and the abutments rise steeply beside it.
                const float ground = heights(x, y);
                const rivers::NearbyRiver river = site.rivers.nearest(place);
                const float most = 3 * std::clamp(site.distanceToBed(river), 0.0F, 1e6F);
                heights(x, y) = std::clamp(gradedHeight(ground, cell.leeway, cell.level, cell.distance, reach),
                                           std::min(ground, river.level) - most, ground + most);
            }
    });
}

} // namespace ridgeline::earthworks
