#pragma once

#include "core/synthesis/design.h"

namespace ridgeline {

/// The oval that a stamp covers, in cells of the terrain.
struct Footprint {
    Vec2 centre;
    Vec2 radii;      ///< along the piece's own east and south
    Vec2 east{1, 0}; ///< where the piece's east points

    /// A point as an offset from the centre, along the piece's own east and south.
    [[nodiscard]] Vec2 toOwn(Vec2 cell) const { return {dot(cell - centre, east), cross(east, cell - centre)}; }
    [[nodiscard]] Vec2 fromOwn(Vec2 offset) const { return centre + east * offset.x + perpendicular(east) * offset.y; }
    /// About how far a point lies inside the outline; negative outside.
    [[nodiscard]] float depthAt(Vec2 cell) const;
    [[nodiscard]] Rect bounds() const;
};

[[nodiscard]] Footprint footprintOf(const Stamp& stamp, Size terrain);

} // namespace ridgeline
