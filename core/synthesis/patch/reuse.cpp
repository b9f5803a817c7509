#include "core/synthesis/patch/reuse.h"

#include "core/grid/parallel.h"

#include <limits>

namespace ridgeline::patch {
namespace {

constexpr float baseUsageCost = 0.01F;
constexpr float repeatCost = 0.3F;
constexpr float repeatRangeInRadii = 8;

/// How much two patches whose centres are this many radii apart count as the same ground.
float sameness(Vec2 radii)
{
    return std::max(0.0F, 1 - dot(radii, radii));
}

/// A terrain larger than its example must use everything many times, so each use costs less there.
float costPerUse(const Source& source, Size terrain)
{
    const auto cells = static_cast<float>(terrain.width * terrain.height);
    return baseUsageCost * std::min(1.0F, static_cast<float>(source.forms.count()) / cells);
}

} // namespace

Reuse::Reuse(const Source& source, Size terrain)
    : radius_(source.radius), repeatRange_(repeatRangeInRadii * source.radius), cost_(costPerUse(source, terrain)),
      usageCost_(mapCells([](std::uint8_t whole) { return whole ? 0 : std::numeric_limits<float>::infinity(); },
                          source.whole)),
      frames_(terrain, repeatRange_)
{
}

void Reuse::record(Vec2 site, const Frame& frame)
{
    frames_.add(site, frame);

    const Vec2 centre = frame.centre / formStep(radius_);
    const int reach = formLattice.stepsToRim();
    const int x = static_cast<int>(centre.x);
    const int y = static_cast<int>(centre.y);
    const Rect area = Rect{x, y, x + 2, y + 2}.grown(reach).intersected(usageCost_.bounds());
    for (int row = area.top; row < area.bottom; ++row)
        for (int column = area.left; column < area.right; ++column)
            usageCost_(column, row) += cost_ * sameness((cellCentre(column, row) - centre) / static_cast<float>(reach));
}

Reuse::Nearby Reuse::around(Vec2 site) const
{
    Nearby nearby(*this);
    frames_.forEachNear(site, [&](const Frame& frame, Vec2 offset) {
        nearby.uses_.push_back({frame.centre, repeatCost * smoothstep(repeatRange_, repeatRange_ / 2, length(offset))});
        if (length(offset) < 1.6F * radius_)
            nearby.continuations.push_back({frame(offset / radius_), frame.east, frame.mirrored});
    });
    return nearby;
}

float Reuse::Nearby::costOf(Vec2 exampleCell) const
{
    float cost = reuse_->usageCost_.nearest(exampleCell / formStep(reuse_->radius_));
    const float perCell = 1 / reuse_->radius_;
    for (const Use& use : uses_)
        cost += use.cost * sameness((use.exampleCell - exampleCell) * perCell);
    return cost;
}

} // namespace ridgeline::patch
