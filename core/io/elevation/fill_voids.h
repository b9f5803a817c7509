#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Stretches a smooth membrane over the cells that `voids` marks, whatever they hold. At least one must be unmarked.
/// It works from coarse to fine, so the time is linear in the number of cells however wide a void is.
void fillVoids(Grid<float>& heights, const Mask& voids, const Progress& progress = {});

} // namespace ridgeline
