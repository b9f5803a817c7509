#pragma once

#include "core/io/write_heightmap.h"
#include "core/project/project.h"

namespace ridgeline {

struct Exported {
    WrittenHeightmap heightmap;
    std::vector<std::filesystem::path> companions; ///< the other files that were written
};

/// The file beside a heightmap that holds one of its maps, such as "isle_colour.png" for "isle.tif".
[[nodiscard]] std::filesystem::path companionOf(const std::filesystem::path& heightmap, std::string_view map);

/// Writes a terrain and, if it has colours, those beside it.
/// @throws Error that names the file and the cause; Cancelled
Exported exportLandscape(const HeightField& terrain, const Grid<Rgb>& colours, const std::filesystem::path& file,
                         const Progress& progress = {});

/// The same for the result of a project that is up to date. Its water is painted on its texture.
Exported exportProject(const Project& project, const std::filesystem::path& file, const Progress& progress = {});

/// Lines for the user about a heightmap of this name and its companions.
[[nodiscard]] std::string describe(const Exported& exported, const std::filesystem::path& file);

/// Where one of the project's terrains is under water. Empty if nowhere.
[[nodiscard]] Mask waterOn(const HeightField& terrain, const Project& project);

} // namespace ridgeline
