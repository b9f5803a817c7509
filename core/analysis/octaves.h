#pragma once

#include "core/grid/grid.h"

#include <span>

namespace ridgeline {

// A terrain as bands of forms, each twice as wide as the last. The first is what a blur of `finestSigma` cells takes
// out, the second what twice that blur takes out of the rest, and so on.

/// The mean size of each band, in the heights' unit, over the cells that `where` marks or over all.
[[nodiscard]] std::vector<float> octaveStrengths(const Grid<float>& heights, float finestSigma, int count,
                                                 const Mask& where = {});

/// The terrain with each band multiplied by its gain. Wider forms stay as they are.
[[nodiscard]] Grid<float> scaleOctaves(const Grid<float>& heights, float finestSigma, std::span<const float> gains);

/// The terrain with its bands, from a blur of one cell up, brought towards these strengths by gains within their
/// limits.
[[nodiscard]] Grid<float> matchOctaves(const Grid<float>& heights, std::span<const float> strengths, const Mask& where,
                                       std::span<const Limits> limits);

} // namespace ridgeline
