#pragma once

#include "core/grid/grid.h"

#include <span>

namespace ridgeline {

/// A pin on the cells of a grid.
struct CellPin {
    int x = 0;
    int y = 0;
    float height = 0; ///< metres
};

struct SwellOptions {
    float cellSize = 1;     ///< metres
    float leastRadius = 24; ///< cells
    Mask fixed;             ///< ground that must not move, where no pin can be met; may be empty
};

/// The smooth change that brings the ground to every spot's height. It is exactly 0 far from those that are not met.
///
/// Each spot raises a swell so wide that it is no steeper than the land already is. Where swells overlap they are
/// averaged by inverse distance, which meets every spot and never overshoots, however close two are.
/// A spot that could only be met by a cliff beside fixed ground is passed over.
[[nodiscard]] Grid<float> swellTo(const Grid<float>& heights, std::span<const CellPin> spots,
                                  const SwellOptions& options);

/// A guess at the height that a cell would have if no pin had moved it, from the ground around.
[[nodiscard]] float heightWithoutSwell(const Grid<float>& heights, int x, int y, float cellSize);

/// `freedom`, which may be empty for all, with none left at the spots and less within `radius` of them.
[[nodiscard]] Grid<float> holdPins(Grid<float> freedom, std::span<const CellPin> spots, Size size, int radius);

} // namespace ridgeline
