#pragma once

#include "core/grid/geometry.h"

// A place is a point in normalised map coordinates: (0, 0) is the north-west corner and (1, 1) the south-east. It stays
// on the same ground when the resolution changes.
namespace ridgeline {

/// The row-major index of the cell that holds a place, or of the nearest cell if the place is off the map.
[[nodiscard]] constexpr int cellAt(Vec2 place, Size terrain)
{
    const auto indexAlong = [](float share, int cells) {
        return std::clamp(static_cast<int>(share * static_cast<float>(cells)), 0, cells - 1);
    };
    return indexAlong(place.y, terrain.height) * terrain.width + indexAlong(place.x, terrain.width);
}

/// A place in the terrain's cells, whose centres are at whole numbers. It is not clamped to the map.
[[nodiscard]] constexpr Vec2 toCells(Vec2 place, Size terrain)
{
    return {place.x * static_cast<float>(terrain.width) - 0.5F, place.y * static_cast<float>(terrain.height) - 0.5F};
}

/// The inverse of `toCells`.
[[nodiscard]] constexpr Vec2 toPlace(Vec2 cell, Size terrain)
{
    return {(cell.x + 0.5F) / static_cast<float>(terrain.width), (cell.y + 0.5F) / static_cast<float>(terrain.height)};
}

} // namespace ridgeline
