#pragma once

#include "core/grid/grid.h"
#include "core/grid/random.h"
#include "core/grid/turn.h"

#include <functional>

namespace ridgeline::erosion {

/// The remainder of a division, from 0 up to `period`, for negative numbers too.
[[nodiscard]] constexpr int wrapped(int number, int period)
{
    return (number % period + period) % period;
}

/// One level of the pyramid that is eroded. Its cells go on without end beyond the map, so that no step has an edge to
/// care about. Whatever is random repeats with the map's size, so that a map that wraps stays seamless.
struct Level {
    Size size;          ///< cells of the map
    float cellSize = 1; ///< metres
    Random random{1};

    [[nodiscard]] Random randomAt(int x, int y) const
    {
        return random.at(wrapped(x, size.width), wrapped(y, size.height));
    }

    /// The size of a lattice that spans the map with points about `spacing` cells apart.
    [[nodiscard]] Size latticeOf(float spacing) const;

    /// An area of the quadratic B-spline through a lattice that spans the map. `point` gives the value at a column and
    /// a row of the lattice, which may lie beyond it.
    [[nodiscard]] Grid<float> interpolate(Size lattice, Rect area, const std::function<float(int, int)>& point) const;

    /// An area of smooth noise with a standard deviation of about 1, and bumps that are about `spacing` cells wide.
    [[nodiscard]] Grid<float> noise(Rect area, float spacing, Random stream) const;
};

/// The ground of some area of a level, with what the finer levels need to know of it.
struct Ground {
    Grid<float> heights; ///< in cell widths, so that their differences are slopes
    Grid<float> flow;    ///< the catchment that drains through each cell, in cells
    Grid<float> cover;   ///< how far loose sediment hides the rock, from 0 to 1
    Grid<float> wear;    ///< how far the rock is cut and bared, from 0 to 1

    [[nodiscard]] Ground cropped(Rect area) const
    {
        return {heights.cropped(area), flow.cropped(area), cover.cropped(area), wear.cropped(area)};
    }
};

} // namespace ridgeline::erosion
