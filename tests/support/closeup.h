#pragma once

#include "core/grid/height_field.h"

namespace ridgeline::testing {

/// Figures for a terrain's finest forms. They use none of the engine's filters.
struct Closeup {
    double gullying = 0; ///< how much more the hillsides are ribbed down their fall line than across it; noise gives 1
    double continuity = 0; ///< how far the finest forms are lines and not bumps; a straight line gives 1
    double stubble = 0;    ///< the finest octave against the third
    double strength = 0;   ///< the second octave, in cell widths
    double patchiness = 0; ///< the standard deviation of the logarithm of the local roughness
    double pits = 0;       ///< cells in a thousand that are lower than all their neighbours
    double lattice = 0;    ///< how much the roughness depends on a cell's place in a block of 8 by 8
};

[[nodiscard]] Closeup closeupOf(const HeightField& terrain);

} // namespace ridgeline::testing
