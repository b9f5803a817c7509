#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Fills the cells that `voids` marks by membrane (Laplace) interpolation. At least one cell must be unmarked.
/// It works from coarse to fine, so the time is linear in the number of cells however wide a void is.
void fillVoids(Grid<float>& heights, const Mask& voids, const Progress& progress = {});

} // namespace ridgeline
