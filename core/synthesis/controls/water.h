#pragma once

#include "core/synthesis/design.h"

namespace ridgeline {

/// Bodies of water on a grid.
struct Water {
    static constexpr int land = 0;
    static constexpr int sea = 1; ///< all water that reaches the edge of the map. Each lake has a higher number

    Grid<int> bodies;                         ///< empty if there is no water
    std::vector<std::optional<float>> levels; ///< metres, by body; unset until chosen from the land around
    std::optional<float> floor;               ///< metres: the sea level, if no land may lie below it

    [[nodiscard]] bool any() const { return !bodies.empty(); }
    [[nodiscard]] Mask wet() const;
    /// The same bodies on blocks of cells. A block with any water is wet, so no stream is lost.
    [[nodiscard]] Water reduced(int factor) const;
    [[nodiscard]] Water cropped(Rect cells) const;
};

/// The bodies that a painted mask asks for on a terrain of this size, with no levels yet.
[[nodiscard]] Water paintedWater(const Sketch& paint, Size terrain);

/// Where a finished terrain is under water: the exactly level areas under the paint, out to their shores. Empty if
/// there are none. `fineness` is the number of its cells along one cell of the layout.
[[nodiscard]] Mask findWater(const Grid<float>& heights, const Sketch& paint, int fineness = 1);

/// The height of the lowest water that reaches the edge of the map, if any does. `water` is on its cells, or empty.
[[nodiscard]] std::optional<float> seaLevelOf(const Grid<float>& heights, const Mask& water);

} // namespace ridgeline
