#pragma once

#include "core/grid/height_field.h"

namespace ridgeline::rivers {

/// The heights between which each cell must stay, in metres.
struct Leeway {
    Grid<float> lowest;
    Grid<float> highest;
};

/// Holds the fixed cells and the water where they are, and lets the ground around them move no more than a cliff would
/// allow. No land may go below a sea that is the lowest ground. Either mask may be empty.
[[nodiscard]] Leeway leewayAround(const HeightField& terrain, const Mask& fixed, const Mask& water);

} // namespace ridgeline::rivers
