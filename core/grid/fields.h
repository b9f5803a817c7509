#pragma once

#include "core/grid/grid.h"

#include <array>
#include <bit>

// Interpolation of grids whose cells are structs or arrays with fields of one type.
namespace ridgeline {

/// The four cells around a point of a grid, and their bilinear weights. Points outside are clamped to its edge.
struct BilinearTaps {
    BilinearTaps(Size size, Vec2 point)
    {
        const float x = std::clamp(point.x, 0.0F, static_cast<float>(size.width - 1));
        const float y = std::clamp(point.y, 0.0F, static_cast<float>(size.height - 1));
        const int left = static_cast<int>(x);
        const int top = static_cast<int>(y);
        const int first = top * size.width + left;
        const int east = left + 1 < size.width ? 1 : 0;
        const int south = top + 1 < size.height ? size.width : 0;
        const Vec2 within = Vec2{x, y} - cellCentre(left, top);
        cells = {first, first + east, first + south, first + south + east};
        weights = {(1 - within.x) * (1 - within.y), within.x * (1 - within.y), (1 - within.x) * within.y,
                   within.x * within.y};
    }

    std::array<int, 4> cells{};
    std::array<float, 4> weights{};
};

/// Each field of a grid's cells, interpolated. The cells must be made of `Field` alone, with no padding.
template <class Field, class Cell>
[[nodiscard]] inline auto interpolateFields(const Grid<Cell>& grid, const BilinearTaps& taps)
{
    constexpr std::size_t cellBytes = sizeof(Cell);
    constexpr std::size_t count = cellBytes / sizeof(Field);
    std::array<float, count> sums{};
    for (std::size_t tap = 0; tap < 4; ++tap) {
        const auto fields = std::bit_cast<std::array<Field, count>>(grid[taps.cells[tap]]);
        for (std::size_t field = 0; field < count; ++field)
            sums[field] += taps.weights[tap] * static_cast<float>(fields[field]);
    }
    return sums;
}

/// Bilinear interpolation of cells that are made of floats alone.
template <class Cell>
[[nodiscard]] inline Cell sampleFields(const Grid<Cell>& grid, Vec2 point)
{
    return std::bit_cast<Cell>(interpolateFields<float>(grid, {grid.size(), point}));
}

/// Linear interpolation, without the guarantees at its ends that make `std::lerp` too slow for an inner loop.
[[nodiscard]] constexpr float blend(float from, float to, float share)
{
    return from + (to - from) * share;
}

} // namespace ridgeline
