#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

#include <span>

// Raster files in memory. Errors name the cause but no file.
namespace ridgeline {

/// Float32 metres with the cell size, uncompressed.
[[nodiscard]] std::vector<std::uint8_t> encodeGeoTiff(const HeightField& terrain, const Progress& progress = {});

/// The bands of a TIFF or a PNG, as they are stored.
/// @throws Error if it is anything else, is damaged, or has another size or number of bands
[[nodiscard]] std::vector<Grid<float>> decodeBands(std::span<const std::uint8_t> bytes, Size expected, int count);

} // namespace ridgeline
