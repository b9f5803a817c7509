#pragma once

#include "core/synthesis/controls/footprint.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// A stamp on a terrain's cells. On a map that wraps, it has a footprint for each periodic copy.
struct PlacedStamp {
    const Stamp* stamp = nullptr;
    std::vector<Footprint> footprints;
};

/// The part of the stamps that the coarse guide cannot hold, on the terrain's cells. Empty if there are no stamps.
struct StampDetail {
    Grid<float> detail;  ///< metres: the forms that are too fine for the guide
    Grid<float> freedom; ///< 1 outside the stamps, falling to 0 within their rims, where patches join them
};

/// On the strokes' coarse grid: 1 under stamps that stand above their own rims, and -1 under those that lie below.
[[nodiscard]] Grid<float> stampSigns(std::span<const PlacedStamp> stamps, const Strokes& strokes);

/// Pastes each stamp into the guide, at the height where its rim fits best, and bends the land around to meet the rim.
[[nodiscard]] StampDetail blendStamps(Grid<float>& guide, std::span<const PlacedStamp> stamps, const Strokes& strokes,
                                      double cellSize, const Progress& progress = {});

} // namespace ridgeline
