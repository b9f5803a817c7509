#pragma once

#include "core/grid/components.h"

namespace ridgeline::drawings {

/// The sign for a mountain: two strokes that fall away from a point.
struct Peak {
    Vec2 apex;
    Vec2 left; ///< where the left stroke ends
    Vec2 right;
    bool barred = false;    ///< a level bar joins the strokes, as in the letter A
    bool onOutline = false; ///< it parts two large regions, as a cape does

    [[nodiscard]] float size() const { return (length(left - apex) + length(right - apex)) / 2; }
};

/// All that looks like a peak. Capes and some letters are among them.
[[nodiscard]] std::vector<Peak> findPeaks(const Mask& solidInk);

/// The ground of each range: several peaks near each other, among ink that mostly slants as they do.
/// The few in a word stand among upright and level strokes.
[[nodiscard]] std::vector<Component> findRanges(std::vector<Peak> peaks, const Mask& ink);

} // namespace ridgeline::drawings
