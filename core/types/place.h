#pragma once

#include "core/grid/geometry.h"

// A place is a point given as shares of the map's width and height, from its north-west corner. It stays on the same
// ground when the resolution changes.
namespace ridgeline {

/// The index of the cell at a place.
[[nodiscard]] constexpr int cellAt(Vec2 place, Size terrain)
{
    const auto along = [](float share, int cells) {
        return std::clamp(static_cast<int>(share * static_cast<float>(cells)), 0, cells - 1);
    };
    return along(place.y, terrain.height) * terrain.width + along(place.x, terrain.width);
}

/// Converts a place to the terrain's cell coordinates. `toPlace` is the inverse.
[[nodiscard]] Vec2 toCells(Vec2 place, Size terrain);
[[nodiscard]] Vec2 toPlace(Vec2 cell, Size terrain);

} // namespace ridgeline
