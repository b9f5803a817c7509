#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

#include <span>

// Raster files in memory. Errors name the cause but no file.
namespace ridgeline {

/// Gets bytes that only last for the call, which spares a copy of a large file.
using ByteSink = std::function<void(std::span<const std::uint8_t>)>;

/// Float32 metres with the cell size, uncompressed.
void encodeGeoTiff(const HeightField& terrain, const ByteSink& take, const Progress& progress = {});

/// The bands of a TIFF or a PNG, as they are stored.
/// @throws Error if it is anything else, is damaged, or has another size or number of bands
[[nodiscard]] std::vector<Grid<float>> decodeBands(std::span<const std::uint8_t> bytes, Size expected, int count);

} // namespace ridgeline
