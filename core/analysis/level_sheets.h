#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct SheetOptions {
    /// The side, in cells, of the square that must be level to seed a sheet. A survey in whole metres has many small
    /// level areas on its plains, which must not count.
    int side = 7;
    Mask from;   ///< where sheets may start; empty for anywhere
    Mask within; ///< how far they may spread; empty for everywhere
};

/// Marks the "level sheets": wide, connected areas of exactly one height, which are a terrain's lakes and seas. Empty
/// if there are none.
[[nodiscard]] Mask levelSheets(const Grid<float>& heights, const SheetOptions& options = {});

/// Guesses a terrain's water from its `levelSheets`. Empty if nearly all of the map is level, since that is a plain to
/// build on and not a sea.
[[nodiscard]] Mask guessWater(const Grid<float>& heights);

/// The same without the level ground above sea level that is dry: a plain that covers more than a quarter of the map,
/// and a terrace of a DEM in whole metres, which has lower ground along more of its rim than an outlet would explain.
[[nodiscard]] Mask guessSeaAndLakes(const Grid<float>& heights);

} // namespace ridgeline
