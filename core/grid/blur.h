#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// A Gaussian blur with mirrored edges. `sigma` is in cells, and the cost does not grow with it.
[[nodiscard]] Grid<float> blur(const Grid<float>& grid, float sigma);

/// A band-pass filter: the blur at `fineSigma` minus the blur at `coarseSigma` (a difference of Gaussians).
[[nodiscard]] Grid<float> bandPass(const Grid<float>& grid, float fineSigma, float coarseSigma);

} // namespace ridgeline
