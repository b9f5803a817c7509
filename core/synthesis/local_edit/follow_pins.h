#pragma once

#include "core/synthesis/controls/layout_inputs.h"

namespace ridgeline {

/// The water and the locks of a finished terrain, on the cells of the `LayoutInputs`.
struct Surface {
    const Mask& wet; ///< may be empty
    Mask locked;
};

/// Displaces finished ground without synthesising it again: first back from the released pins, and then to the pins
/// that it misses. Lakes move with the land and stay level. A pin in the sea moves the whole terrain, unless some of it
/// is locked. `map` is the terrain's size without a margin.
void followPins(Grid<float>& heights, const Surface& surface, std::span<const Pin> released, const LayoutInputs& inputs,
                Size map, const Progress& progress);

} // namespace ridgeline
