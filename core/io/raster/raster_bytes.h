#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/io/georeference.h"

#include <memory>
#include <span>

// Raster files in memory. Errors name the cause but no file.
namespace ridgeline {

/// A file's bytes in GDAL's memory, which spares a copy of a large one.
struct EncodedRaster {
    std::shared_ptr<const std::uint8_t> owner;
    std::span<const std::uint8_t> bytes;
};

/// Encodes an uncompressed GeoTIFF of float32 metres that records the cell size.
[[nodiscard]] EncodedRaster encodeGeoTiff(const HeightField& terrain, const Progress& progress = {});
/// Encodes an uncompressed GeoTIFF of float32 metres with a georeference, and a copyright tag unless `credit` is empty.
[[nodiscard]] EncodedRaster encodeGeoTiff(const Grid<float>& heights, const Georeference& place,
                                          const std::string& credit, const Progress& progress);

/// The bands of a TIFF or a PNG, as they are stored.
/// @throws Error if it is anything else, is damaged, or has another size or number of bands
[[nodiscard]] std::vector<Grid<float>> decodeBands(std::span<const std::uint8_t> bytes, Size expected, int count);

} // namespace ridgeline
