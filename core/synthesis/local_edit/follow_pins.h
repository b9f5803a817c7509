#pragma once

#include "core/synthesis/controls/layout_inputs.h"

namespace ridgeline {

/// What a finished terrain has besides its heights, on the inputs's cells.
struct Surface {
    const Mask& wet; ///< may be empty
    Mask locked;
};

/// Moves finished ground as it is, with no new patches: first back from the pins that were released, and then to those
/// that it misses. Lakes ride along and stay level. A pin in the sea moves the whole terrain, unless some is locked.
/// `map` is the terrain's size without a margin.
void followPins(Grid<float>& heights, const Surface& surface, std::span<const Pin> released, const LayoutInputs& inputs,
                Size map, const Progress& progress);

} // namespace ridgeline
