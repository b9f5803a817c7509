#include "core/earthworks/sculpt.h"

#include "core/grid/blur.h"
#include "core/grid/fields.h"
#include "core/grid/parallel.h"
#include "core/rivers/polyline.h"
#include "core/types/place.h"

namespace ridgeline::earthworks {
namespace {

constexpr float dabSpacing = 0.2F;  ///< in radii
constexpr float risePerDab = 0.05F; ///< in radii, at full strength

/// A height on a flight of level treads with steep risers between them.
float terraced(float height, float step)
{
    const float flights = std::floor(height / step);
    return step * (flights + smoothstep(0.32F, 0.68F, height / step - flights));
}

} // namespace

Rect applyDab(HeightField& terrain, const SculptStroke& stroke, const Dab& dab, const Unsculpted& original)
{
    Grid<float>& heights = terrain.heights;
    const bool isRamp = stroke.mode == SculptMode::Ramp;
    const Vec2 from = toCells(isRamp ? stroke.dabs.front().place : dab.place, heights.size());
    const Vec2 to = toCells(isRamp ? stroke.dabs.back().place : dab.place, heights.size());
    const float radius = std::clamp(static_cast<float>(stroke.radius / terrain.cellSize), 0.75F,
                                    static_cast<float>(heights.size().longer()));
    const Rect area =
        cellAround(from).united(cellAround(to)).grown(static_cast<int>(radius) + 1).intersected(heights.bounds());
    const float core = std::min(radius * (1 - stroke.falloff), radius - 0.5F);
    const float force = stroke.strength * dab.pressure;

    // `change(height, weight, x, y)` gives a cell's new height, with the brush's weight on it.
    const auto forEachCell = [&](auto change) {
        forEachRow(area.size(), [&](int row) {
            for (int x = area.left, y = area.top + row; x < area.right; ++x) {
                const Vec2 cell = cellCentre(x, y);
                const Vec2 nearest = isRamp ? from + (to - from) * rivers::shareAlong(from, to, cell) : from;
                if (const float weight = smoothstep(radius, core, length(cell - nearest));
                    weight > 0 && (original.water.empty() || !original.water(x, y)))
                    heights(x, y) = change(heights(x, y), weight, x, y);
            }
        });
    };
    // The middle of the brush reaches its goal at once if the force is more than a half.
    const auto towards = [force](float height, float goal, float weight) {
        return std::lerp(height, goal, weight * std::min(2 * force, 1.0F));
    };
    switch (stroke.mode) {
    case SculptMode::Raise:
    case SculptMode::Lower: {
        const float rise = (stroke.mode == SculptMode::Raise ? force : -force) * risePerDab * stroke.radius;
        forEachCell([rise](float height, float weight, int, int) { return height + rise * weight; });
        break;
    }
    case SculptMode::Smooth: {
        const float sigma = std::max(radius / 10, 0.8F);
        const Rect around = area.grown(static_cast<int>(2 * sigma)).intersected(heights.bounds());
        const Grid<float> smooth = blur(heights.cropped(around), sigma);
        forEachCell([&](float height, float weight, int x, int y) {
            return blend(height, smooth(x - around.left, y - around.top), force * weight);
        });
        break;
    }
    case SculptMode::Flatten:
        forEachCell([&](float height, float weight, int, int) { return towards(height, stroke.height, weight); });
        break;
    case SculptMode::Ramp:
        forEachCell([&](float height, float weight, int x, int y) {
            return towards(
                height, blend(stroke.height, stroke.endHeight, rivers::shareAlong(from, to, cellCentre(x, y))), weight);
        });
        break;
    case SculptMode::Terrace:
        forEachCell([&](float height, float weight, int, int) {
            return blend(height, terraced(height, stroke.height), 0.4F * force * weight);
        });
        break;
    case SculptMode::Erase:
        forEachCell(
            [&](float height, float weight, int x, int y) { return towards(height, original.heights(x, y), weight); });
        break;
    }
    return area;
}

Rect applyStroke(HeightField& terrain, const SculptStroke& stroke, const Unsculpted& original)
{
    if (stroke.mode == SculptMode::Ramp)
        return applyDab(terrain, stroke, {}, original);
    Rect area;
    for (const Dab& dab : stroke.dabs)
        area = area.united(applyDab(terrain, stroke, dab, original));
    return area;
}

void extendStroke(SculptStroke& stroke, Dab pointer, Vec2 ground)
{
    if (stroke.dabs.empty())
        stroke.dabs.push_back(pointer);
    const Dab last = stroke.dabs.back();
    const Vec2 way = pointer.place - last.place;
    const float steps = length({way.x * ground.x, way.y * ground.y}) / (dabSpacing * stroke.radius);
    for (int step = 1; static_cast<float>(step) <= steps && stroke.dabs.size() < mostDabs; ++step) {
        const float share = static_cast<float>(step) / steps;
        stroke.dabs.push_back(
            {{std::lerp(last.place.x, pointer.place.x, share), std::lerp(last.place.y, pointer.place.y, share)},
             std::lerp(last.pressure, pointer.pressure, share)});
    }
}

} // namespace ridgeline::earthworks
