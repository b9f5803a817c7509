#include "core/types/place.h"

namespace ridgeline {

Vec2 toCells(Vec2 place, Size terrain)
{
    return {place.x * static_cast<float>(terrain.width) - 0.5F, place.y * static_cast<float>(terrain.height) - 0.5F};
}

Vec2 toPlace(Vec2 cell, Size terrain)
{
    return {(cell.x + 0.5F) / static_cast<float>(terrain.width), (cell.y + 0.5F) / static_cast<float>(terrain.height)};
}

} // namespace ridgeline
