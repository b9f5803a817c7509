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

struct PinDisplacementOptions {
    float cellSize = 1;     ///< metres
    float leastRadius = 24; ///< cells: the radius of the narrowest bump
    Mask fixed;             ///< ground that must not move, where no pin can be met; may be empty
};

/// The smooth displacement that brings the ground to every pin's height. It is exactly 0 far from the pins that need a
/// change.
///
/// Each pin adds a radial bump, wide enough to be no steeper than the land already is. Overlapping bumps are averaged
/// by inverse distance weighting, which meets every pin and never overshoots, however close two are. A pin that could
/// only be met by a cliff beside fixed ground is ignored.
[[nodiscard]] Grid<float> displacementToPins(const Grid<float>& heights, std::span<const CellPin> pins,
                                             const PinDisplacementOptions& options);

/// Estimates, from the ground around a cell, the height that it would have if no pin had moved it.
[[nodiscard]] float heightWithoutPin(const Grid<float>& heights, int x, int y, float cellSize);

/// Protects pins from later changes: fades `freedom`, the share of a change that each cell takes, to 0 at each pin over
/// `radius` cells. An empty `freedom` stands for 1 everywhere.
[[nodiscard]] Grid<float> holdPins(Grid<float> freedom, std::span<const CellPin> pins, Size size, int radius);

} // namespace ridgeline
