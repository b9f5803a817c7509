#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

struct BreachOptions {
    int cell = 1;     ///< terrain cells along one cell of the heights
    float puddle = 0; ///< metres; hollows no deeper than this stay, as they do in any survey
    /// From 0 to 1 for each cell: how much of a change it takes. Empty lets all change. Water that fixed ground holds
    /// back is silted up instead, where it lies on ground that is free.
    Grid<float> freedom;
    Mask outlets; ///< water that rivers may end in; may be empty
    /// On the strokes' coarse grid: where the edge is no way out, because the ground beyond drains inward. May be
    /// empty.
    Mask inlets;
};

/// Opens the hollows of a terrain, until water runs from everywhere to the edge of the map, to an outlet, or to the
/// bottom of a basin that sketched ridges close.
///
/// Each hollow is partly silted up and its dam is cut down, from the widest to the narrowest. The cut spreads up the
/// banks and the tributaries as erosion would, so it keeps their detail and leaves no trench.
[[nodiscard]] Grid<float> breachHollows(Grid<float> heights, const Strokes& strokes, const BreachOptions& options,
                                        const Progress& progress = {});

/// The change that opens every hollow of some ground at once, towards its outlets.
[[nodiscard]] Grid<float> changeToDrain(const Grid<float>& heights, const Grid<FlowRole>& roles, float puddle,
                                        const Progress& progress = {});

} // namespace ridgeline
