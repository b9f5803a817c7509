#pragma once

#include "core/io/export/file_names.h"

namespace ridgeline::exporting {

struct MeshFile {
    std::vector<std::uint8_t> bytes;
    std::size_t triangles = 0; ///< of the terrain
    std::size_t plants = 0;
};

/// One tile as a mesh at a level of detail, counted from 0. Only the first has the water and the plants.
/// `colour` is the tile's colour map as a PNG file, or empty.
[[nodiscard]] MeshFile encodeMeshFile(const ExportSource& source, const FileNames& names, const ExportOptions& options,
                                      const Tile& tile, int level, std::span<const std::uint8_t> colour,
                                      const Progress& progress);

} // namespace ridgeline::exporting
