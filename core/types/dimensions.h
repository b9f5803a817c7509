#pragma once

#include "core/grid/geometry.h"

namespace ridgeline {

constexpr Limits extentLimits{250, 5'000'000}; ///< metres
constexpr Limits summitLimits{1, 30'000};      ///< metres

/// How large the land is. Whatever is 0 follows from the style and the layout's cells.
struct Dimensions {
    float extent = 0; ///< metres from west to east. With it, the sea has a bed
    float summit = 0; ///< metres from the sea, or else from the lowest ground, to the highest cell
    Size resolution;  ///< cells of the exported terrain, which the detail comes within a few of

    /// Whether the heights are scaled, and so start from 0.
    [[nodiscard]] bool any() const { return extent > 0 || summit > 0; }

    friend bool operator==(const Dimensions&, const Dimensions&) = default;
};

/// The map from the heights at which a layout's styles have their true size to the heights that it was given.
struct HeightMapping {
    float datum = 0; ///< metres: the height that becomes 0
    float gain = 1;
    double styleCell = 1; ///< metres: the width of the layout's cells at which the styles have their true size

    [[nodiscard]] float operator()(float height) const { return (height - datum) * gain; }

    friend bool operator==(const HeightMapping&, const HeightMapping&) = default;
};

} // namespace ridgeline
