#pragma once

#include "core/grid/grid.h"
#include "core/grid/random.h"

namespace ridgeline {

/// White noise under a Gaussian blur of `sigma` cells, scaled to a standard deviation of about 1.
[[nodiscard]] Grid<float> smoothNoise(Size size, float sigma, Random random);

/// Value noise from -1 to 1, with a random value at each whole point. It depends on the point alone, so any part of it
/// can be made without the rest.
[[nodiscard]] float noiseAt(Vec2 point, Random random);

/// A field of 2D offsets, whose x and y are independent `smoothNoise`.
[[nodiscard]] Grid<Vec2> smoothOffsets(Size size, float sigma, Random random);

} // namespace ridgeline
