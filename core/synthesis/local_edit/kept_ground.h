#pragma once

#include "core/synthesis/generate/style_region.h"
#include "core/synthesis/local_edit/edit_area.h"

namespace ridgeline {

/// The existing terrain under the window of a local edit.
struct KeptGround {
    Grid<float> heights;
    Mask wet;    ///< empty if it has no water
    Mask inlets; ///< from `findInlets`
    EditArea area;
    Grid<float> amplitude; ///< from `amplitudeOf`
    Grid<Rgb> colours;     ///< empty if it has none
};

/// On the coarse grid: the share of its style's relief that new ground should have. It is 1, except away from strokes
/// where the ground around is far smoother than the style, so that a lake on a plain gets no ring of hills. Empty means
/// 1 everywhere.
[[nodiscard]] Grid<float> amplitudeOf(const KeptGround& kept, const LayoutInputs& inputs,
                                      std::span<const StyleRegion> styleRegions);

/// The heights that new ground can have without a wall between it and the ground that stays, on the coarse grid.
struct Reachable {
    Grid<float> lowest;
    Grid<float> highest;
};

[[nodiscard]] Reachable reachableFrom(const KeptGround& kept, const LayoutInputs& inputs);

} // namespace ridgeline
