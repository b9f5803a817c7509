#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/io/georeference.h"
#include "core/io/import_options.h"

#include <filesystem>
#include <string>
#include <vector>

namespace ridgeline {

/// The usual extensions of elevation files. Files with other extensions are tried too.
inline constexpr std::array<std::string_view, 20> elevationExtensions{
    ".tif", ".tiff", ".png", ".exr", ".r16", ".r32", ".raw", ".hgt", ".zip", ".dem",
    ".asc", ".xyz",  ".csv", ".bt",  ".ter", ".dt0", ".dt1", ".dt2", ".img", ".gz"};

/// The extensions of RAW files, which have no header.
inline constexpr std::array<std::string_view, 4> rawExtensions{".raw", ".r8", ".r16", ".r32"};

/// How a file turned out to hold its heights.
struct Storage {
    Size size;         ///< the whole file's size, in its own cells
    int reduction = 1; ///< file cells averaged into one along each side; above 1 if the file was too large to load
    RawLayout raw;     ///< set only for a file with no header
    std::optional<ColourCode> code;
    std::optional<PointColumns> columns; ///< set only for a list of points
};

/// An elevation file as the product reads it: metres, square cells, north up, and a height in every cell.
struct Elevation {
    HeightField terrain;
    Mask voids;                     ///< the cells of `terrain` that were filled in, not surveyed
    int voidsFilled = 0;            ///< counted in the cells that were read
    std::vector<std::string> notes; ///< what had to be assumed, a line each
    std::optional<Georeference> place;
    std::string credit; ///< from the file's copyright tag
    Storage storage;
    /// Metres; set if the terrain has a sea floor, which its heights keep. `levelSea` puts the water over it.
    std::optional<float> seaLevel;
};

/// @throws Error that names the file and the cause
[[nodiscard]] Elevation readElevation(const std::filesystem::path& file, const Progress& progress = {});
[[nodiscard]] Elevation readElevation(const std::filesystem::path& file, const ImportOptions& options,
                                      const Progress& progress = {});

/// Crops `whole`, which is all of `file` read with `options`, to a window. If `whole` was downsampled, the window is
/// read again from the file for its full detail.
/// @throws Error that names the file and the cause
[[nodiscard]] Elevation partOf(const Elevation& whole, Rect cells, const std::filesystem::path& file,
                               ImportOptions options, const Progress& progress = {});

} // namespace ridgeline
