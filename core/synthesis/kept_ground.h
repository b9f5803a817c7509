#pragma once

#include "core/synthesis/rework_area.h"
#include "core/synthesis/territory.h"

namespace ridgeline {

/// The terrain that is already there, where only part of one is made.
struct KeptGround {
    Grid<float> heights;
    Mask wet;    ///< empty if it has no water
    Mask inlets; ///< from `findInlets`
    ReworkArea area;
    Grid<float> vigour; ///< from `vigourOf`
    Grid<Rgb> colours;  ///< empty if it has none
};

/// On the coarse grid: the share of its style's relief that new ground should have. It is 1, except away from strokes
/// where the ground around is far smoother than the style. So a lake on a plain gets no ring of hills. Empty for all 1.
[[nodiscard]] Grid<float> vigourOf(const KeptGround& kept, const Brief& brief, std::span<const Territory> territories);

/// The heights that new ground can have without a wall between it and the ground that stays, on the coarse grid.
struct Reachable {
    Grid<float> lowest;
    Grid<float> highest;
};

[[nodiscard]] Reachable reachableFrom(const KeptGround& kept, const Brief& brief);

} // namespace ridgeline
