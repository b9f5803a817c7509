#include "core/graphics/ground_probe.h"

#include "core/grid/resample.h"
#include "core/types/place.h"

namespace ridgeline {

std::optional<Vec2> castRay(const Grid<float>& heights, const GroundRay& ray)
{
    const float pace = length(ray.run);
    if (pace < 1e-6F * std::abs(ray.rise))
        return ray.rise < 0 && heights.covers(ray.cell) ? std::optional(ray.cell) : std::nullopt;
    // It is followed in cells, over the stretch in which it is above the map.
    const Vec2 direction = ray.run / pace;
    Limits over{0, std::numeric_limits<float>::max()};
    for (const auto& [start, step, cells] :
         {std::tuple{ray.cell.x, direction.x, heights.width()}, {ray.cell.y, direction.y, heights.height()}}) {
        const float safeStep = std::abs(step) < 1e-9F ? 1e-9F : step;
        const float one = -start / safeStep;
        const float other = (static_cast<float>(cells - 1) - start) / safeStep;
        over = {std::max(over.least, std::min(one, other)), std::min(over.most, std::max(one, other))};
    }
    const auto clearanceAt = [&](float along) {
        return ray.height + along * ray.rise / pace - sampleBilinear(heights, ray.cell + direction * along);
    };
    if (!(over.least < over.most) || clearanceAt(over.least) < 0)
        return {};
    const int steps = static_cast<int>(std::min(2 * (over.most - over.least), 1e5F)) + 1;
    for (int step = 1; step <= steps; ++step) {
        const auto alongAt = [&](int index) {
            return std::lerp(over.least, over.most, static_cast<float>(index) / static_cast<float>(steps));
        };
        if (const float after = clearanceAt(alongAt(step)); after < 0) {
            const float before = clearanceAt(alongAt(step - 1));
            return ray.cell + direction * std::lerp(alongAt(step - 1), alongAt(step), before / (before - after));
        }
    }
    return {};
}

Transect transectOf(const HeightField& terrain, Vec2 from, Vec2 to)
{
    const Vec2 start = toCells(from, terrain.heights.size());
    const Vec2 way = toCells(to, terrain.heights.size()) - start;
    const int steps = static_cast<int>(length(way)) + 1;
    Transect transect{{sampleBilinear(terrain.heights, start)}, length(way) * static_cast<float>(terrain.cellSize)};
    for (int step = 1; step <= steps; ++step) {
        const float height =
            sampleBilinear(terrain.heights, start + way * (static_cast<float>(step) / static_cast<float>(steps)));
        const float rise = height - transect.heights.back();
        (rise > 0 ? transect.climb : transect.descent) += std::abs(rise);
        transect.steepest =
            std::max(transect.steepest, std::abs(rise) * static_cast<float>(steps) / (transect.distance + 1e-6F));
        transect.heights.push_back(height);
    }
    return transect;
}

} // namespace ridgeline
