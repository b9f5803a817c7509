#pragma once

#include "core/grid/height_field.h"

namespace ridgeline {

/// Marks the stray spikes and pits of a download: cells that are further from the median of the 5 by 5 around them than
/// a cell is wide, and many times as far as those usually are (Hampel's test). A cliff or a summit has neighbours that
/// vary as much, and so is not marked.
[[nodiscard]] Mask findSpikes(const HeightField& terrain);

} // namespace ridgeline
