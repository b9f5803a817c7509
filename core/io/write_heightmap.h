#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/statistics.h"
#include "core/io/export_options.h"

#include <filesystem>
#include <string>

namespace ridgeline {

/// The numbers that another program needs to give a heightmap its true size.
struct WrittenHeightmap {
    HeightmapFormat format = HeightmapFormat::GeoTiff;
    Size size;
    double cellSize = 1; ///< metres
    Range heights;       ///< metres
};

/// Writes the format that the extension names. `readElevation` gets metres back from all but a mesh.
/// @throws Error or Cancelled, leaving an existing file as it was
WrittenHeightmap writeHeightmap(const HeightField& terrain, const std::filesystem::path& file,
                                const Progress& progress = {});

/// One line for the user, such as "512x512 cells of 30 m; black is 315 m and white is 2172.5 m".
[[nodiscard]] std::string describe(const WrittenHeightmap& written);

} // namespace ridgeline
