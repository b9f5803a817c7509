#pragma once

#include "core/grid/colour.h"
#include "core/grid/progress.h"

// Pictures of a terrain that engines use as masks and for shading.
namespace ridgeline {

using Greys = Grid<std::uint8_t>;

/// Which way is up in a normal map's green: north in OpenGL's convention, and south in Direct3D's.
enum class Green { North, South };

/// Red is east and blue is up, each from -1 at 0 to 1 at 255. `cell` is a cell's width and height in metres.
[[nodiscard]] Grid<Rgb> normalMap(const Grid<float>& heights, Vec2 cell, Green green);

/// From level at 0 to sheer at 255, in proportion to the angle.
[[nodiscard]] Greys slopeMap(const Grid<float>& heights, Vec2 cell);

/// The logarithm of the area that drains through each cell, from 0 on divides to 255 in the largest river.
[[nodiscard]] Greys flowMap(const Grid<float>& heights, const Progress& progress = {});

/// In a window of a picture of this size: how much of each pixel has each number from 0, with soft borders. The weights
/// of a pixel sum to exactly 255.
[[nodiscard]] std::vector<Greys> blendedWeights(const Grid<std::int8_t>& numbers, int count, Size size, Rect window);

/// A window of the same picture on another number of pixels.
[[nodiscard]] Greys resample(const Greys& picture, Size size, Rect window);

} // namespace ridgeline
