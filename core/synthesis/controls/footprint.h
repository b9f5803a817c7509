#pragma once

#include "core/synthesis/design.h"

namespace ridgeline {

/// The oval that a stamp covers, in cells of the terrain.
struct Footprint {
    Vec2 centre;
    Vec2 radii;      ///< along the stamp's own east and south axes
    Vec2 east{1, 0}; ///< unit vector: the stamp's east axis on the terrain

    /// Converts a terrain position to an offset from the centre, along the stamp's own east and south axes.
    [[nodiscard]] Vec2 toOwn(Vec2 cell) const { return {dot(cell - centre, east), cross(east, cell - centre)}; }
    [[nodiscard]] Vec2 fromOwn(Vec2 offset) const { return centre + east * offset.x + perpendicular(east) * offset.y; }
    /// About how far a point lies inside the outline; negative outside.
    [[nodiscard]] float depthAt(Vec2 cell) const;
    [[nodiscard]] Rect bounds() const;
};

[[nodiscard]] Footprint footprintOf(const Stamp& stamp, Size terrain);

} // namespace ridgeline
