#pragma once

#include "core/synthesis/controls/footprint.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// A stamp on a terrain's cells. Where the map wraps, it shows in several places.
struct PlacedStamp {
    const Stamp* stamp = nullptr;
    std::vector<Footprint> footprints;
};

/// What stamps add to the guide that they have been set into, on the terrain's cells. Empty if there are none.
struct StampDetail {
    Grid<float> detail;  ///< metres: the forms that are too fine for the guide
    Grid<float> freedom; ///< 1 outside the stamps, falling to 0 within their rims, where patches join them
};

/// On the strokes' coarse grid: 1 under stamps that stand above their own rims, and -1 under those that lie below.
[[nodiscard]] Grid<float> stampSigns(std::span<const PlacedStamp> stamps, const Strokes& strokes);

/// Sets each stamp into a guide, at the height where its rim fits best, and bends the land around to meet that rim.
[[nodiscard]] StampDetail seatStamps(Grid<float>& guide, std::span<const PlacedStamp> stamps, const Strokes& strokes,
                                     double cellSize, const Progress& progress = {});

} // namespace ridgeline
