#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

namespace ridgeline::detail {

/// Cuts through the bumps that detail has left in the rivers of its base, as far as that leaves no trench to be seen.
/// Hollows that the base has stay. Each of its cells is `factor` by `factor` of the fine ones.
void keepRiversOpen(Grid<float>& fine, const HeightField& base, int factor, const Progress& progress = {});

} // namespace ridgeline::detail
