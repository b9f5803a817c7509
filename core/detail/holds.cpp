#include "core/detail/holds.h"

#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::detail {
namespace {

constexpr float freeboard = 0.02F; ///< metres by which land stays above water

/// Calls `visit(height, point)` for each fine cell of one of the base, with where it lies on the base.
template <class Visit>
void forCellsOf(Grid<float>& fine, int x, int y, int factor, Visit visit)
{
    for (int row = y * factor; row < (y + 1) * factor; ++row)
        for (int column = x * factor; column < (x + 1) * factor; ++column)
            visit(fine(column, row), toReduced(cellCentre(column, row), factor));
}

/// The share of water around a point, by a quadratic B-spline. It rounds the shore's stairs and keeps every stream.
float wetnessAt(const Mask& water, int x, int y, Vec2 point)
{
    const auto weights = [](float offset) {
        return std::array{square(0.5F - offset) / 2, 0.75F - square(offset), square(0.5F + offset) / 2};
    };
    const Vec2 offset = point - cellCentre(x, y);
    const std::array across = weights(offset.x);
    const std::array down = weights(offset.y);
    float sum = 0;
    for (int tap = 0; tap < 9; ++tap)
        sum += water.clamped(x + tap % 3 - 1, y + tap / 3 - 1) ? across[tap % 3] * down[tap / 3] : 0;
    return sum;
}

void levelWater(Grid<float>& fine, const Grid<float>& base, int factor, const Mask& water, Random random)
{
    const Grid<float> play = smoothNoise(base.size(), 0.6F, random);
    forEachRow(base.size(), [&](int y) {
        for (int x = 0; x < base.width(); ++x) {
            int wet = 0;
            float level = 0;
            float lowest = base(x, y);
            for (const int tap : {0, 2, 6, 8, 1, 3, 5, 7, 4}) { // the nearest last
                const float height = base.clamped(x + tap % 3 - 1, y + tap / 3 - 1);
                const bool isWet = water.clamped(x + tap % 3 - 1, y + tap / 3 - 1) != 0;
                wet += isWet ? 1 : 0;
                level = isWet ? height : level;
                lowest = std::min(lowest, height);
            }
            if (wet == 0)
                continue;
            forCellsOf(fine, x, y, factor, [&](float& height, Vec2 point) {
                const float wetness =
                    wet == 9 || factor == 1 ? static_cast<float>(water(x, y) != 0) : wetnessAt(water, x, y, point);
                const float shore = 0.5F + std::clamp(0.08F * sampleBilinear(play, point), -0.2F, 0.2F);
                if (wetness >= shore) {
                    height = level;
                    return;
                }
                height = std::lerp(level, height, smoothstep(shore, 0, wetness));
                // A level sheet with lower ground beside it is a terrace, and holds nothing back.
                height = lowest < level ? height : std::max(height, level + freeboard);
            });
        }
    });
}

void keepSightlines(Grid<float>& fine, const Grid<float>& base, int factor, const Sightlines& sight)
{
    forEachRow(fine.size(), [&](int y) {
        for (int x = 0; x < fine.width(); ++x) {
            const Vec2 point = toReduced(cellCentre(x, y), factor);
            const float ground = sampleBilinear(base, point);
            float& height = fine(x, y);
            height = height > ground ? std::min(height, std::max(ground, sampleBilinear(sight.ceiling, point)))
                                     : std::lerp(height, ground, sampleBilinear(sight.firmness, point));
        }
    });
}

bool isMet(const Pin& pin, const Grid<float>& base)
{
    return std::abs(base[cellAt(pin.place, base.size())] - pin.height) <= 1;
}

/// Only the pins that the base meets, each by a low swell that stops short of the next.
void meetPins(Grid<float>& fine, const Grid<float>& base, int factor, const DetailHolds& holds)
{
    for (const Pin& pin : holds.pins) {
        if (!isMet(pin, base) || (!holds.water.empty() && holds.water[cellAt(pin.place, base.size())]))
            continue;
        const int cell = cellAt(pin.place, fine.size());
        const Vec2 centre = fine.positionOf(cell);
        const float gap = pin.height - fine[cell];
        auto radius = static_cast<float>(4 * factor);
        for (const Pin& other : holds.pins)
            if (const float apart = length(fine.positionOf(cellAt(other.place, fine.size())) - centre); apart > 0)
                radius = std::min(radius, apart);
        const Rect area = Rect{0, 0, 1, 1}
                              .movedBy(cell % fine.width(), cell / fine.width())
                              .grown(4 * factor)
                              .intersected(fine.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                fine(x, y) += gap * smoothstep(radius, 0, length(cellCentre(x, y) - centre));
    }
}

} // namespace

void keepAboveSea(Grid<float>& fine, const Grid<float>& base, int factor, const Mask& sheets, const Mask& water)
{
    if (water.empty())
        return;
    const float sea = rangeOf(base).min;
    if (countMarked(maskOf([&](float height, std::uint8_t wet) { return wet && height == sea; }, base, water)) == 0)
        return;
    // Along a curve that never gets there, so that a pit keeps a floor with some shape to it.
    constexpr float knee = 0.5F; // metres
    forEachRow(fine.size(), [&](int y) {
        for (int x = 0; x < fine.width(); ++x)
            if (const float deficit = sea + freeboard + knee - fine(x, y);
                deficit > 0 && sheets(x / factor, y / factor) == water(x / factor, y / factor))
                fine(x, y) = sea + freeboard + square(knee) / (knee + deficit);
    });
}

void applyHolds(Grid<float>& fine, const Grid<float>& base, int factor, const DetailHolds& holds, Random random)
{
    if (!holds.sight.ceiling.empty())
        keepSightlines(fine, base, factor, holds.sight);
    // Water needs the last word on its own cells, and a pin on the shore on that one.
    meetPins(fine, base, factor, holds);
    if (holds.water.empty())
        return;
    levelWater(fine, base, factor, holds.water, random);
    for (const Pin& pin : holds.pins)
        if (const int coarse = cellAt(pin.place, base.size()); isMet(pin, base))
            fine[cellAt(pin.place, fine.size())] = holds.water[coarse] ? base[coarse] : pin.height;
}

} // namespace ridgeline::detail
