#pragma once

#include "core/synthesis/patch/canvas.h"
#include "core/synthesis/patch/source.h"

namespace ridgeline::patch {

/// Fills the empty part of a canvas with round patches of an example (Zhou, Sun, Turk and Rehg 2007), to follow the
/// guide that lies there. Only the cells that `wanted` marks are sure to be covered.
///
/// Patches go along the strokes first, then over the remaining ground. Each is cut into its neighbours by a graph cut.
/// One screened Poisson solve then removes every seam, and takes the forms wider than a patch from the guide.
[[nodiscard]] Grid<float> synthesise(const Source& source, const Strokes& strokes, Canvas canvas, const Mask& wanted,
                                     Random random, const Progress& progress = {});

} // namespace ridgeline::patch
