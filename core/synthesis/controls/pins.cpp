#include "core/synthesis/controls/pins.h"

#include "core/grid/distance.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"

namespace ridgeline {
namespace {

constexpr float closeEnough = 0.02F; ///< metres

/// Wendland's function: 1 at the centre, and 0 from a distance of 1 on.
float wendland(float distance)
{
    return square(square(std::max(0.0F, 1 - distance))) * (4 * distance + 1);
}

constexpr float steepestOfWendland = 2.11F;
constexpr float gentleness = 1.5F; ///< widens bumps, since patches only suit ground about as steep as they are

struct Bump {
    Vec2 centre;
    float rise = 0;   ///< metres
    float radius = 0; ///< cells
    float room = 0;   ///< cells from the centre to fixed ground, up to half the radius
};

/// The radius that a bump needs for each metre of its height, in cells.
float radiusPerMetre(const Grid<float>& heights, float cellSize)
{
    const float usualRise =
        meanMagnitude(tabulate(heights.size(), [&](int x, int y) { return length(stepsAt(heights, x, y)); }));
    return gentleness * steepestOfWendland / std::clamp(usualRise, 0.15F * cellSize, 0.5F * cellSize);
}

std::vector<Bump> planBumps(const Grid<float>& heights, std::span<const CellPin> pins, const Grid<float>& toFixed,
                            const PinDisplacementOptions& options)
{
    const float perMetre = radiusPerMetre(heights, options.cellSize);
    std::vector<Bump> own;
    for (const CellPin& pin : pins) {
        const float gap = pin.height - heights(pin.x, pin.y);
        const float radius = std::hypot(perMetre * gap, options.leastRadius);
        const float room = toFixed.empty() ? radius : toFixed(pin.x, pin.y);
        if (std::abs(gap) < room * options.cellSize)
            own.push_back(
                {cellCentre(pin.x, pin.y), std::abs(gap) > closeEnough ? gap : 0, radius, std::min(room, radius / 2)});
    }
    // A narrow bump on the side of a wide one would show as a dimple, so it takes the wider radius.
    std::vector<Bump> bumps = own;
    for (Bump& bump : bumps)
        for (const Bump& other : own)
            if (length(other.centre - bump.centre) < other.radius)
                bump.radius = std::max(bump.radius, other.radius);
    return bumps;
}

} // namespace

Grid<float> displacementToPins(const Grid<float>& heights, std::span<const CellPin> pins,
                               const PinDisplacementOptions& options)
{
    Grid<float> change(heights.size());
    if (std::ranges::all_of(pins,
                            [&](CellPin pin) { return std::abs(pin.height - heights(pin.x, pin.y)) <= closeEnough; }))
        return change;
    const Grid<float> toFixed = options.fixed.empty() ? Grid<float>() : distanceTransform(options.fixed).distance;
    const std::vector<Bump> bumps = planBumps(heights, pins, toFixed, options);

    forEachRow(heights.size(), [&](int y) {
        std::vector<double> sums(heights.width());
        std::vector<double> weights(heights.width(), 1e-300);
        for (const Bump& bump : bumps) {
            const float down = static_cast<float>(y) - bump.centre.y;
            if (std::abs(down) >= bump.radius)
                continue;
            const auto first = static_cast<int>(std::max(bump.centre.x - bump.radius, 0.0F));
            const auto end = static_cast<int>(std::min<float>(bump.centre.x + bump.radius + 1, heights.width()));
            for (int x = first; x < end; ++x) {
                const float distance = length(cellCentre(x, y) - bump.centre);
                const float shape = wendland(distance / bump.radius);
                const double weight = shape / (square(distance) + 1e-9);
                sums[x] += weight * bump.rise * shape * (toFixed.empty() ? 1 : smoothstep(0, bump.room, toFixed(x, y)));
                weights[x] += weight;
            }
        }
        for (int x = 0; x < heights.width(); ++x)
            change(x, y) = static_cast<float>(sums[x] / weights[x]);
    });
    return change;
}

float heightWithoutPin(const Grid<float>& heights, int x, int y, float cellSize)
{
    // Samples rings of growing radius. A ring counts as on the pin's bump if a bump as high as the gap between ring and
    // pin would reach it. The answer is the mean height of the ring after the last such ring. Stopping at the first
    // ring off the bump would fail for a pin in a hollow, where a near ring can be as high as the pin and still on the
    // bump.
    const float perMetre = radiusPerMetre(heights, cellSize);
    constexpr int points = 48;
    float around = heights(x, y);
    bool onBump = true;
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
        around = onBump || reached ? ring : around;
        onBump = reached;
    }
    return around;
}

Grid<float> holdPins(Grid<float> freedom, std::span<const CellPin> pins, Size size, int radius)
{
    if (freedom.empty() && !pins.empty())
        freedom = Grid<float>(size, 1);
    for (const CellPin& pin : pins) {
        const Rect area = Rect{pin.x, pin.y, pin.x + 1, pin.y + 1}.grown(radius).intersected(freedom.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                freedom(x, y) *= smoothstep(0, static_cast<float>(radius), length(cellCentre(x - pin.x, y - pin.y)));
    }
    return freedom;
}

} // namespace ridgeline
