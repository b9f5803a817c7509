#pragma once

#include "core/grid/grid.h"

#include <span>

namespace ridgeline {

// Splits a terrain into octaves: frequency bands, each of twice the wavelength of the last. The first is what a blur of
// `finestSigma` cells removes, the second is what twice that blur removes besides, and so on.

/// The mean magnitude of each band, in the heights' unit, over the cells that `where` marks or over all.
[[nodiscard]] std::vector<float> octaveStrengths(const Grid<float>& heights, float finestSigma, int count,
                                                 const Mask& where = {});

/// The terrain with each band multiplied by its gain. Lower frequencies stay as they are.
[[nodiscard]] Grid<float> scaleOctaves(const Grid<float>& heights, float finestSigma, std::span<const float> gains);

/// Scales each band of a terrain towards its target in `strengths`, by a gain that is clamped to its `limits`. The
/// finest band is that of a blur of one cell.
[[nodiscard]] Grid<float> matchOctaves(const Grid<float>& heights, std::span<const float> strengths, const Mask& where,
                                       std::span<const Limits> limits);

} // namespace ridgeline
