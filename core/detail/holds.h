#pragma once

#include "core/detail/detail.h"
#include "core/grid/random.h"

namespace ridgeline::detail {

/// If the lowest part of the base is one of its level `sheets`, lifts whatever detail has sunk to it or below.
/// Sheets that are no longer `water` were a plain after all, which may have dips.
void keepAboveSea(Grid<float>& fine, const Grid<float>& base, int factor, const Mask& sheets, const Mask& water);

/// Makes a detailed terrain honour what its base did. Each of the base's cells is `factor` by `factor` of its own.
void applyHolds(Grid<float>& fine, const Grid<float>& base, int factor, const DetailHolds& holds, Random random);

} // namespace ridgeline::detail
