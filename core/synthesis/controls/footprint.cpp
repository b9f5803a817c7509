#include "core/synthesis/controls/footprint.h"

namespace ridgeline {

float Footprint::depthAt(Vec2 cell) const
{
    const Vec2 own = toOwn(cell);
    return (1 - length({own.x / radii.x, own.y / radii.y})) * std::min(radii.x, radii.y);
}

Rect Footprint::bounds() const
{
    const Vec2 reach{length({radii.x * east.x, radii.y * east.y}), length({radii.x * east.y, radii.y * east.x})};
    const auto below = [](float value) { return static_cast<int>(std::floor(value)); };
    return {below(centre.x - reach.x), below(centre.y - reach.y), below(centre.x + reach.x) + 2,
            below(centre.y + reach.y) + 2};
}

Footprint footprintOf(const Stamp& stamp, Size terrain)
{
    const Size piece = stamp.piece->heights.size();
    const float zoom = stamp.size * static_cast<float>(terrain.longer()) / static_cast<float>(piece.longer());
    return {toCells(stamp.place, terrain), cellCentre(piece.width, piece.height) * (zoom / 2),
            directionAt(toRadians(stamp.turn))};
}

} // namespace ridgeline
