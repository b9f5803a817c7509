#include "core/synthesis/controls/pins.h"

#include "core/grid/distance.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"

namespace ridgeline {
namespace {

constexpr float closeEnough = 0.02F; ///< metres

/// Wendland's function: 1 at the centre, and 0 from a distance of 1 on.
float bell(float distance)
{
    return square(square(std::max(0.0F, 1 - distance))) * (4 * distance + 1);
}

constexpr float steepestOfBell = 2.11F;
constexpr float gentleness = 1.5F; ///< patches only suit ground that is about as steep as they are

struct Swell {
    Vec2 centre;
    float rise = 0;   ///< metres
    float radius = 0; ///< cells
    float room = 0;   ///< cells from the centre to fixed ground, up to the radius
};

/// The radius of a swell for each metre that it rises, in cells.
float radiusPerMetre(const Grid<float>& heights, float cellSize)
{
    const float usualRise =
        meanMagnitude(tabulate(heights.size(), [&](int x, int y) { return length(stepsAt(heights, x, y)); }));
    return gentleness * steepestOfBell / std::clamp(usualRise, 0.15F * cellSize, 0.5F * cellSize);
}

std::vector<Swell> planSwells(const Grid<float>& heights, std::span<const CellPin> spots, const Grid<float>& toFixed,
                              const SwellOptions& options)
{
    const float perMetre = radiusPerMetre(heights, options.cellSize);
    std::vector<Swell> own;
    for (const CellPin& spot : spots) {
        const float gap = spot.height - heights(spot.x, spot.y);
        const float radius = std::hypot(perMetre * gap, options.leastRadius);
        const float room = toFixed.empty() ? radius : toFixed(spot.x, spot.y);
        if (std::abs(gap) < room * options.cellSize)
            own.push_back({cellCentre(spot.x, spot.y), std::abs(gap) > closeEnough ? gap : 0, radius,
                           std::min(room, radius / 2)});
    }
    // A narrow swell on the side of a wide one would be a dimple.
    std::vector<Swell> swells = own;
    for (Swell& swell : swells)
        for (const Swell& other : own)
            if (length(other.centre - swell.centre) < other.radius)
                swell.radius = std::max(swell.radius, other.radius);
    return swells;
}

} // namespace

Grid<float> swellTo(const Grid<float>& heights, std::span<const CellPin> spots, const SwellOptions& options)
{
    Grid<float> change(heights.size());
    if (std::ranges::all_of(
            spots, [&](CellPin spot) { return std::abs(spot.height - heights(spot.x, spot.y)) <= closeEnough; }))
        return change;
    const Grid<float> toFixed = options.fixed.empty() ? Grid<float>() : distanceTransform(options.fixed).distance;
    const std::vector<Swell> swells = planSwells(heights, spots, toFixed, options);

    forEachRow(heights.size(), [&](int y) {
        std::vector<double> sums(heights.width());
        std::vector<double> weights(heights.width(), 1e-300);
        for (const Swell& swell : swells) {
            const float down = static_cast<float>(y) - swell.centre.y;
            if (std::abs(down) >= swell.radius)
                continue;
            const auto first = static_cast<int>(std::max(swell.centre.x - swell.radius, 0.0F));
            const auto end = static_cast<int>(std::min<float>(swell.centre.x + swell.radius + 1, heights.width()));
            for (int x = first; x < end; ++x) {
                const float distance = length(cellCentre(x, y) - swell.centre);
                const float shape = bell(distance / swell.radius);
                const double weight = shape / (square(distance) + 1e-9);
                sums[x] +=
                    weight * swell.rise * shape * (toFixed.empty() ? 1 : smoothstep(0, swell.room, toFixed(x, y)));
                weights[x] += weight;
            }
        }
        for (int x = 0; x < heights.width(); ++x)
            change(x, y) = static_cast<float>(sums[x] / weights[x]);
    });
    return change;
}

float heightWithoutSwell(const Grid<float>& heights, int x, int y, float cellSize)
{
    // The ring beyond the last that a swell of the height between it and the spot would have reached. A near ring can
    // be as high as the spot and still on the swell, if the spot is in a hollow.
    const float perMetre = radiusPerMetre(heights, cellSize);
    constexpr int points = 48;
    float around = heights(x, y);
    bool onSwell = true;
    for (int radius = 64;; radius += radius / 8) {
        float sum = 0;
        int count = 0;
        for (int point = 0; point < points; ++point)
            if (const Vec2 cell =
                    cellCentre(x, y) +
                    directionAt(toRadians(360.0F * static_cast<float>(point) / points)) * static_cast<float>(radius);
                heights.covers(cell)) {
                sum += heights.nearest(cell);
                ++count;
            }
        if (count < points / 12)
            break;
        const float ring = sum / static_cast<float>(count);
        const bool reached = 1.3F * perMetre * std::abs(heights(x, y) - ring) >= static_cast<float>(radius);
        around = onSwell || reached ? ring : around;
        onSwell = reached;
    }
    return around;
}

Grid<float> holdPins(Grid<float> freedom, std::span<const CellPin> spots, Size size, int radius)
{
    if (freedom.empty() && !spots.empty())
        freedom = Grid<float>(size, 1);
    for (const CellPin& spot : spots) {
        const Rect area = Rect{spot.x, spot.y, spot.x + 1, spot.y + 1}.grown(radius).intersected(freedom.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                freedom(x, y) *= smoothstep(0, static_cast<float>(radius), length(cellCentre(x - spot.x, y - spot.y)));
    }
    return freedom;
}

} // namespace ridgeline
