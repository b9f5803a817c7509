#pragma once

#include "core/synthesis/layout_options.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline::guide {

struct ErosionOptions {
    float valleySpacing = 25; ///< terrain cells between the smallest valleys
    Hollows hollows = Hollows::Drain;
    Mask sea; ///< on the strokes' grid; may be empty. Rivers prefer it to the edge of the map
};

/// Cuts a network of rivers into an envelope, from the largest to the smallest.
///
/// Each cell rises from the one that it drains to, towards the envelope, and the more slowly the more water it carries:
/// the stream power law, in the implicit form of Braun and Willett 2013. So divides stay at the envelope, large rivers
/// stay near the base level, and all of it drains. Sketched valleys are rivers, and no river crosses a sketched ridge.
[[nodiscard]] Grid<float> erode(const Grid<float>& envelope, const Strokes& strokes, const ErosionOptions& options,
                                Random random, const Progress& progress = {});

} // namespace ridgeline::guide
