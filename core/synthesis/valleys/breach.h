#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

struct BreachOptions {
    int cell = 1;             ///< terrain cells along one cell of the heights
    float toleratedDepth = 0; ///< metres; hollows no deeper than this stay, as they do in any DEM
    /// The share of a change that each cell takes, from 0 to 1. Empty means 1 everywhere. A hollow that fixed ground
    /// dams cannot be breached, so its free cells are filled instead.
    Grid<float> freedom;
    Mask outlets; ///< water that rivers may end in; may be empty
    /// On the strokes' coarse grid: where water may not leave by the edge, because the ground beyond drains inward. May
    /// be empty.
    Mask inlets;
    float plainShare = 0; ///< that of the styles, as in `Exemplar`. The greater it is, the wider the flood plains
    /// Whether to grade gently, which suits valleys that were copied whole from an example or graded before.
    bool gentle = false;
};

/// Breaches the hollows (depressions) of a terrain, until water runs from everywhere to the edge of the map, to an
/// outlet, or to the bottom of a basin that sketched ridges enclose.
///
/// The trunk valleys are graded first and the small streams last. Each change is spread over the width of its valley,
/// up the banks and the tributaries as erosion would, so it keeps their detail and leaves no slot.
[[nodiscard]] Grid<float> breachHollows(Grid<float> heights, const Strokes& strokes, const BreachOptions& options,
                                        const Progress& progress = {});

/// Grades the small streams of a part of a terrain whose trunk valleys already drain. Water leaves only by the options'
/// outlets.
[[nodiscard]] Grid<float> breachTile(Grid<float> heights, const BreachOptions& options, const Progress& progress = {});

} // namespace ridgeline
