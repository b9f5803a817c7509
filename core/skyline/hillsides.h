#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::skyline {

/// Per-cell gains for an upward displacement, `raise`, that give it the spurs and gullies that the terrain under it
/// lacks. Empty if the terrain is rough enough. Being a gain, the detail never digs below the old ground, and still
/// fits when the displacement is adjusted.
///
/// Rivers cut the valleys. The finer detail comes from the example's steepest hillsides, each turned so that its fall
/// line is that of the raised ground.
[[nodiscard]] Grid<float> hillsideGains(const HeightField& terrain, const Grid<float>& raise,
                                        const HeightField& example, Random random, const Progress& progress = {});

} // namespace ridgeline::skyline
