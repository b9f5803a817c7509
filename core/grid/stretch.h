#pragma once

#include "core/grid/geometry.h"

#include <cstdint>

namespace ridgeline {

/// The cells of one grid that cover an area of another, where both lie over the same ground.
[[nodiscard]] constexpr Rect stretched(Rect area, Size from, Size to)
{
    const auto down = [](std::int64_t cell, int own, int other) { return static_cast<int>(cell * other / own); };
    const auto up = [](std::int64_t cell, int own, int other) {
        return static_cast<int>((cell * other + own - 1) / own);
    };
    return area.empty() ? Rect()
                        : Rect{down(area.left, from.width, to.width), down(area.top, from.height, to.height),
                               up(area.right, from.width, to.width), up(area.bottom, from.height, to.height)};
}

} // namespace ridgeline
