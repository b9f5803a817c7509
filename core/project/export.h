#pragma once

#include "core/io/export_terrain.h"
#include "core/project/project.h"

namespace ridgeline {

/// Writes the result of a project that is up to date, as `exportTerrain` does. A world gets more detail and colour.
/// @throws Error that names the file and the cause; Cancelled
Exported exportProject(const Project& project, const std::filesystem::path& file, const ExportOptions& options = {},
                       const Progress& progress = {});

/// What an export of the project will hold once it is up to date, for `filesOfExport`.
[[nodiscard]] ExportOutline exportOutlineOf(const Project& project);

/// Exports a terrain that is the same ground as an elevation file, with that file's place, credit and sea floor.
/// `terrain` has a level sea, as `levelSea` gives it.
/// @throws Error that names the file and the cause, or Cancelled
Exported exportEdited(const HeightField& terrain, const Elevation& source, ExportExtras extras,
                      const std::filesystem::path& file, const ExportOptions& options, const Progress& progress = {});

} // namespace ridgeline
