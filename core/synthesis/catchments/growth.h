#pragma once

#include "core/grid/random.h"
#include "core/synthesis/catchments/mosaic.h"

namespace ridgeline::catchments {

/// Covers a mosaic with catchments, from the mouths of the rivers up to the divides. Each one ends in
/// a stream of one that was laid before it, or at an outlet of `roles`. Scraps too small for a stream stay bare.
void growCatchments(Mosaic& mosaic, const Grid<FlowRole>& roles, Random random, const Progress& progress = {});

} // namespace ridgeline::catchments
