#pragma once

#include "core/io/files/entry.h"

#include <gdal_priv.h>

namespace ridgeline {

/// Whether a file that starts with these bytes is an SVG drawing.
[[nodiscard]] bool isSvg(std::string_view start);

/// Draws an SVG file as an RGBA raster in memory: at its own size in pixels if its longer side is from 256 to 4096, and
/// otherwise scaled to fit. Other files and addresses that it names are not read.
/// @throws Error that names the file and the cause
[[nodiscard]] GDALDatasetUniquePtr renderSvg(const Entry& entry);

} // namespace ridgeline
