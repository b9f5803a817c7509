#pragma once

#include "core/io/write_heightmap.h"
#include "core/project/project.h"

namespace ridgeline {

struct Exported {
    WrittenHeightmap heightmap;
    std::vector<std::filesystem::path> companions; ///< the other files that were written
};

/// A picture that goes beside another file.
struct Companion {
    std::string name; ///< "colour" gives "isle_colour.png" beside "isle.tif"
    std::vector<std::uint8_t> bytes;
};

/// A weight map for each of so many classes, named "class1" and on.
[[nodiscard]] std::vector<Companion> weightMaps(const Classes& classes, int count, Size size,
                                                const Progress& progress = {});

/// Calls `write`, which writes `file`, and then writes the companions. All that is likely to fail comes first, so that
/// the files are not left showing different terrains.
/// @returns the companions' files
/// @throws Error that names the file and the cause
std::vector<std::filesystem::path> writeWith(const std::filesystem::path& file, const std::function<void()>& write,
                                             std::span<const Companion> companions);

/// Writes a terrain and, if it has colours, those beside it.
/// @throws Error that names the file and the cause; Cancelled
Exported exportLandscape(const Landscape& landscape, const std::filesystem::path& file, const Progress& progress = {});

/// The same for the result of a project that is up to date, with the weight maps of its classes if it has any.
Exported exportProject(const Project& project, const std::filesystem::path& file, const Progress& progress = {});

/// Lines for the user about a heightmap of this name and its companions.
[[nodiscard]] std::string describe(const Exported& exported, const std::filesystem::path& file);

/// Where one of the project's terrains is under water. Empty if nowhere.
[[nodiscard]] Mask waterOn(const HeightField& terrain, const Project& project);

} // namespace ridgeline
