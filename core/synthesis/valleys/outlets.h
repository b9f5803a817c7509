#pragma once

#include "core/grid/progress.h"
#include "core/synthesis/design.h"
#include "core/synthesis/layout_options.h"

// Ways out for water, through a finished layout. Its water, pins and stamps stay as they are, and so do its edges if it
// tiles.
namespace ridgeline {

/// Opens the valleys that an edit has dammed since `before`, through a gap or round the end of the dam. The ground
/// under the paint of `locks`, which may be empty, stays too.
void undam(HeightField& terrain, const Grid<float>& before, const Design& design, const Sketch& locks,
           const LayoutOptions& options, const Progress& progress);

/// Gives each painted lake a valley to run out by.
void giveLakesOutlets(HeightField& terrain, const Design& design, const LayoutOptions& options,
                      const Progress& progress);

} // namespace ridgeline
