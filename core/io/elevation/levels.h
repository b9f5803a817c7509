#pragma once

#include "core/io/elevation/source.h"

// From stored values to metres.
namespace ridgeline::elevation {

/// Smooths the terraces that coarse values leave, and notes that it did.
void smoothSteps(Grid<float>& values, Source& source);

/// As the options say, or else the file, or else the slopes. It notes what it assumes.
[[nodiscard]] HeightScale heightScaleOf(const Grid<float>& values, double cellSize, const ImportOptions& options,
                                        Source& source);

} // namespace ridgeline::elevation
