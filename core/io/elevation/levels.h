#pragma once

#include "core/io/elevation/source.h"

// From stored values to metres.
namespace ridgeline::elevation {

/// Smooths the terraces that 8-bit or half-float quantisation leaves, and adds a note to `source` if it did.
void dequantise(Grid<float>& values, Source& source);

/// The mapping from stored values to metres: from the options, or else the file, or else guessed from the slopes. A
/// guess adds a note to `source`.
[[nodiscard]] HeightScale heightScaleOf(const Grid<float>& values, double cellSize, const ImportOptions& options,
                                        Source& source);

} // namespace ridgeline::elevation
