#pragma once

#include "core/grid/geometry.h"

#include <span>
#include <vector>

namespace ridgeline::rivers {

using Polyline = std::vector<Vec2>;

/// How far along a segment, from 0 to 1, its nearest point to `point` is.
[[nodiscard]] inline float shareAlong(Vec2 from, Vec2 to, Vec2 point)
{
    const Vec2 along = to - from;
    return std::clamp(dot(point - from, along) / (dot(along, along) + 1e-12F), 0.0F, 1.0F);
}

/// The unit direction of a line at one of its points, measured over `reach` points to either side.
[[nodiscard]] Vec2 tangentAt(std::span<const Vec2> line, int index, int reach);

/// A smooth curve through all the points, with about `spacing` between its own, but at most 4096 in each span.
[[nodiscard]] Polyline splineThrough(std::span<const Vec2> points, float spacing);

/// The line with each point averaged with its neighbours, so many times. Its ends stay.
[[nodiscard]] Polyline smoothed(Polyline line, int passes);

/// As few of the points as stay within `tolerance` of the line (Douglas and Peucker 1973).
[[nodiscard]] Polyline simplified(std::span<const Vec2> line, float tolerance);

} // namespace ridgeline::rivers
