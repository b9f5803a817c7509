#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::silhouette {

/// The spurs and gullies that a terrain lacks once it has been raised, in metres. Empty if it lacks none.
///
/// They come from the example's steepest hillsides, each turned so that its fall line is that of the raised ground.
/// They are as bold as that ground is steep, less what the terrain has of its own, and never dig below the old ground.
[[nodiscard]] Grid<float> hillsideDetail(const HeightField& terrain, const Grid<float>& raise,
                                         const HeightField& example, Random random, const Progress& progress = {});

} // namespace ridgeline::silhouette
