#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::skyline {

/// What a raise must be multiplied by, cell by cell, to have the spurs and gullies that the terrain under it lacks.
/// Empty if it lacks none. As a gain, it never digs below the old ground, and still suits the raise as that is
/// adjusted.
///
/// Rivers cut the valleys. The finer detail comes from the example's steepest hillsides, each turned so that its fall
/// line is that of the raised ground.
[[nodiscard]] Grid<float> hillsideGains(const HeightField& terrain, const Grid<float>& raise,
                                        const HeightField& example, Random random, const Progress& progress = {});

} // namespace ridgeline::skyline
