#pragma once

#include "core/skyline/polar_camera.h"

namespace ridgeline::skyline {

/// Which strokes of a view lie behind which.
struct DepthOrder {
    std::vector<int> frontToBack;
    std::vector<std::pair<int, int>> junctions; ///< T-junctions: a stroke, and the stroke that it ends behind
};

/// Orders strokes by a sweep from left to right (Tasse, Emilien, Cani, Hahmann and Dodgson 2014, section 4).
/// A T-junction says which of two is hidden. Without one, the higher of two that overlap is behind, since it would
/// otherwise hide the other; and of two that do not overlap, the one with the lower end is in front.
/// The result does not depend on the order in which the strokes are given.
[[nodiscard]] DepthOrder orderStrokes(std::span<const ColumnValues> slopes, const PolarCamera& camera);

} // namespace ridgeline::skyline
