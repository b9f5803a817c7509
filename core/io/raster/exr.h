#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/io/raster/raster_scale.h"

namespace ridgeline {

/// The attribute that holds a cell's width and height in metres. A file that has it holds metres.
constexpr const char* exrCellAttribute = "ridgelineCellSize";

/// Encodes an OpenEXR file of float32 metres, with the same value in red, green and blue, and no alpha.
[[nodiscard]] std::vector<std::uint8_t> encodeExr(const Grid<float>& heights, const CellLayout& cells,
                                                  const Progress& progress);

} // namespace ridgeline
