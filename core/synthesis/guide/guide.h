#pragma once

#include "core/synthesis/controls/layout_inputs.h"
#include "core/synthesis/generate/style_region.h"

namespace ridgeline {

/// Builds the guide: the terrain's large forms, in metres on the strokes' coarse grid. It turns the sketch into a
/// landscape that has side ranges and tributaries, slopes to the sea, and is as steep and as terraced as each style's
/// example. Without it, patches fill the background with mountains as high as the sketched ones, and valleys end in
/// pits.
///
/// All styles share one network of rivers, and their lowlands are at one level: that of the first.
[[nodiscard]] Grid<float> buildGuide(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                                     Random random, const Progress& progress = {});

} // namespace ridgeline
