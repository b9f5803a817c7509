#pragma once

#include "core/grid/colour.h"
#include "core/grid/progress.h"

// Pictures of a terrain that engines use as masks and for shading.
namespace ridgeline {

using Greys = Grid<std::uint8_t>;

/// Which way is up in a normal map's green: north in OpenGL's convention, and south in Direct3D's.
enum class Green { North, South };

/// A normal map. Red is east and blue is up, each from -1 at 0 to 1 at 255. `cell` is a cell's width and height in
/// metres.
[[nodiscard]] Grid<Rgb> normalMap(const Grid<float>& heights, Vec2 cell, Green green);

/// The slope angle of each cell, from level at 0 to vertical at 255.
[[nodiscard]] Greys slopeMap(const Grid<float>& heights, Vec2 cell);

/// The logarithm of the area that drains through each cell, from 0 on divides to 255 in the largest river.
[[nodiscard]] Greys flowMap(const Grid<float>& heights, const Progress& progress = {});

/// Splat weights with soft borders, one picture for each of the `count` labels in `numbers`, which start at 0. The
/// labels are stretched over a picture of this size, and only `window` is computed. A pixel's weights sum to exactly
/// 255.
[[nodiscard]] std::vector<Greys> blendedWeights(const Grid<std::int8_t>& numbers, int count, Size size, Rect window);

/// A window of the picture, resampled to another size.
[[nodiscard]] Greys resample(const Greys& picture, Size size, Rect window);

} // namespace ridgeline
