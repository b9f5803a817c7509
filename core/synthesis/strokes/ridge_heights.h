#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// The change that brings sketched ridges to the heights that are asked of them, measured from the land at their feet.
/// A ridge keeps its summits, saddles and spurs, and a high one spreads further. `asked` is in metres under the ridges'
/// paint, and 0 where a ridge may stay as it is. All grids are the strokes' coarse one, whose cells are `cellSize`
/// metres.
[[nodiscard]] Grid<float> changeToRidgeHeights(const Grid<float>& heights, const Strokes& strokes,
                                               const Grid<float>& asked, float cellSize);

} // namespace ridgeline
