#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct SheetOptions {
    /// Cells along a square that must be level for a sheet to start. A survey in whole metres has many a small level
    /// patch on its plains.
    int side = 7;
    Mask from;   ///< where sheets may start; empty for anywhere
    Mask within; ///< how far they may spread; empty for everywhere
};

/// The wide sheets of exactly one height, out to their shores: a terrain's lakes and seas. Empty if there are none.
[[nodiscard]] Mask levelSheets(const Grid<float>& heights, const SheetOptions& options = {});

/// The same, unless nearly all of the map is level: that is a plain to build on, and no sea.
[[nodiscard]] Mask guessWater(const Grid<float>& heights);

} // namespace ridgeline
