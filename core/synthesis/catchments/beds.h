#pragma once

#include "core/grid/statistics.h"

namespace ridgeline::catchments {

/// The level beds of rock in an example, which make its ground steep at some heights and flat at others. They are held
/// as a rising map from its heights to even ones, in which every level is equally steep. Whatever is blended in even
/// heights gets its cliffs and benches back along the contours.
class Beds {
public:
    Beds() = default;
    /// Measures the cells that `where` marks.
    Beds(const Grid<float>& heights, const Mask& where);

    /// From 0, where height says nothing of slope beyond a steady trend and the map does nothing, to 1.
    [[nodiscard]] float strength() const { return strength_; }
    [[nodiscard]] float toEven(float height) const { return strength_ > 0 ? mapped(height, heights_, even_) : height; }
    [[nodiscard]] float fromEven(float even) const { return strength_ > 0 ? mapped(even, even_, heights_) : even; }

private:
    [[nodiscard]] static float mapped(float value, const std::vector<float>& from, const std::vector<float>& to);

    float strength_ = 0;
    std::vector<float> heights_; ///< metres, rising
    std::vector<float> even_;    ///< what each of them maps to
};

} // namespace ridgeline::catchments
