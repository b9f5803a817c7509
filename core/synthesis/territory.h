#pragma once

#include "core/analysis/exemplar.h"

namespace ridgeline {

namespace patch {
struct Source;
}

/// One style's part of a terrain, with all that is needed to make it.
/// An example is used cell for cell, whatever their sizes, with its heights scaled so that its slopes stay.
struct Territory {
    const Exemplar* exemplar = nullptr;
    const patch::Source* source = nullptr;
    float gain = 1;    ///< metres of the terrain to one of the example
    Grid<float> share; ///< on the strokes' coarse grid
    Mask
        home; ///< there too: the land, less stamps, that is mostly its own, on which it is measured against the example
};

} // namespace ridgeline
