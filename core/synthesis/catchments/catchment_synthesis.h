#pragma once

#include "core/synthesis/catchments/following.h"
#include "core/synthesis/catchments/source.h"
#include "core/synthesis/patch/canvas.h"

namespace ridgeline::catchments {

/// Covers the empty part of a canvas with whole catchments of an example, each cut along its divides and joined to the
/// next at its mouth. They follow the guide that lies there. Of the cells that `wanted` marks only scraps stay empty,
/// unless the example is too small to have streams.
[[nodiscard]] patch::Canvas synthesise(const Source& source, const Strokes& strokes, const patch::Canvas& canvas,
                                       const Mask& wanted, Following following, Random random,
                                       const Progress& progress = {});

} // namespace ridgeline::catchments
