#pragma once

#include "core/synthesis/layout_options.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline::guide {

struct ErosionOptions {
    float valleySpacing = 25; ///< terrain cells between the smallest valleys
    Hollows hollows = Hollows::Drain;
    float incision = 0; ///< from 0 for mountains, with long slopes and sharp crests, to 1 for canyons in a plateau
    Mask sea;           ///< on the strokes' grid; may be empty. Rivers prefer it to the edge of the map
};

/// Cuts a network of rivers into an envelope, from the largest to the smallest.
///
/// Each cell rises from the one that it drains to, and the more slowly the more water it carries: the steady state of
/// the stream power law. Divides approach the envelope, large rivers stay near the base level, and all of it drains.
/// Sketched valleys are rivers, and no river crosses a sketched ridge.
[[nodiscard]] Grid<float> erode(const Grid<float>& envelope, const Strokes& strokes, const ErosionOptions& options,
                                Random random, const Progress& progress = {});

} // namespace ridgeline::guide
