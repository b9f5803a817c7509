#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// The gradient in height per cell, eastward and southward, by central differences (one-sided at the edges).
[[nodiscard]] inline Vec2 riseAt(const Grid<float>& heights, int x, int y)
{
    const auto span = [](int at, int count) { return at == 0 || at == count - 1 ? 1.0F : 2.0F; };
    return {(heights.clamped(x + 1, y) - heights.clamped(x - 1, y)) / span(x, heights.width()),
            (heights.clamped(x, y + 1) - heights.clamped(x, y - 1)) / span(y, heights.height())};
}

/// The height at a cell that may lie beyond the grid, where it is found by point reflection so that slopes continue.
[[nodiscard]] inline float extrapolated(const Grid<float>& heights, int x, int y)
{
    const int edgeX = std::clamp(x, 0, heights.width() - 1);
    const int edgeY = std::clamp(y, 0, heights.height() - 1);
    return 2 * heights(edgeX, edgeY) - heights.clamped(2 * edgeX - x, 2 * edgeY - y);
}

} // namespace ridgeline
