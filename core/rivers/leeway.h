#pragma once

#include "core/grid/height_field.h"

namespace ridgeline::rivers {

/// Metres by which a shore stays above its water. Ground at exactly that level would be taken for water too.
constexpr float shoreFreeboard = 0.02F;

/// The heights between which each cell must stay, in metres.
struct Leeway {
    Grid<float> lowest;
    Grid<float> highest;
};

/// Holds the fixed cells and the water where they are, and lets the ground around them move no more than a cliff would
/// allow. Shores go on holding their water, and no land goes below a sea that is the lowest ground. Either mask may be
/// empty.
[[nodiscard]] Leeway leewayAround(const HeightField& terrain, const Mask& fixed, const Mask& water);

} // namespace ridgeline::rivers
