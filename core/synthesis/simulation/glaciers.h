#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

/// The floors of the troughs that glaciers would carve along the valleys of `heights`, and `bedrock` elsewhere. Each is
/// U-shaped and begins in a cirque. Larger glaciers cut deeper, which leaves their tributaries hanging. The rims are
/// sheer, for `limitSlopes` to lay back into arêtes and horns.
[[nodiscard]] Grid<float> carveTroughs(const Grid<float>& heights, Grid<float> bedrock, Random random,
                                       const Progress& progress);

} // namespace ridgeline::simulation
