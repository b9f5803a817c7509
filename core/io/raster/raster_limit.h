#pragma once

namespace ridgeline {

/// A raster with more cells than a square of this side is refused.
constexpr int largestRasterSide = 8193;

} // namespace ridgeline
