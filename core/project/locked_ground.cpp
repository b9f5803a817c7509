#include "core/project/locked_ground.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/project/water_on.h"
#include "core/synthesis/controls/fixed_ground.h"

namespace ridgeline {
namespace {

/// The locked cells that the stage has moved. Empty if there are none.
Mask lockedAndMoved(const Project& project, const HeightField& base, const HeightField* last)
{
    if (!project.locks || last == nullptr || last->heights.size() != base.heights.size())
        return {};
    const Mask moved = maskOf([](std::uint8_t locked, float own, float made) { return locked && own != made; },
                              fixedGround(base.heights.size(), *project.locks, {}, false), base.heights, last->heights);
    return countMarked(moved) > 0 ? moved : Mask();
}

} // namespace

Mask fixedGroundOf(const Project& project, const HeightField& base, const HeightField* last)
{
    const Mask fixed =
        fixedGround(base.heights.size(), project.locks ? *project.locks : Sketch(), project.pins, project.layout.wrap);
    const Mask moved = lockedAndMoved(project, base, last);
    return moved.empty() ? fixed : maskOf(std::greater<>(), fixed, moved);
}

void restoreLockedGround(Grid<float>& heights, const Project& project, const HeightField& base, const HeightField* last)
{
    const Mask moved = lockedAndMoved(project, base, last);
    if (moved.empty())
        return;
    // Each difference dies away at a natural slope, and is gone by the time that it comes to ground that must stay.
    const float fall = 0.5F * static_cast<float>(base.cellSize);
    const auto spread = [&](float sign) {
        const auto gapOf = [sign](std::uint8_t marked, float old, float own) {
            return marked ? std::max(sign * (old - own), 0.0F) : 0;
        };
        return spreadAsCones(mapCells(gapOf, moved, last->heights, heights), fall);
    };
    Grid<float> change = spread(1);
    addTo(change, spread(-1), -1);
    const Mask held = unionOf(fixedGroundOf(project, base, last), paintedOrGuessedWaterOn(base, project));
    const Grid<float> toHeld = distanceTransform(held).distance;
    for (int cell = 0; cell < heights.count(); ++cell)
        heights[cell] =
            moved[cell] ? last->heights[cell]
                        : heights[cell] + std::clamp(change[cell], -2 * fall * toHeld[cell], 2 * fall * toHeld[cell]);
}

std::shared_ptr<const HeightField> scaledWithBase(const HeightField* last, const HeightField* oldBase,
                                                  const HeightField& base)
{
    if (last == nullptr || oldBase == nullptr || last->heights.size() != base.heights.size() ||
        oldBase->heights.size() != base.heights.size())
        return nullptr;
    const float oldRelief = rangeOf(oldBase->heights).span();
    const float gain = oldRelief > 0 ? rangeOf(base.heights).span() / oldRelief : 1;
    const auto scaled = [gain](float made, float old, float own) { return own + gain * (made - old); };
    return std::make_shared<const HeightField>(
        HeightField{mapCells(scaled, last->heights, oldBase->heights, base.heights), base.cellSize});
}

} // namespace ridgeline
