#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// The newest version of the project format. Every version up to this one is read, and a project is written in the
/// oldest that can hold it.
constexpr int projectFormatVersion = 2;

/// Writes a `.ridge` file that holds every input, the styles' surveys and the terrain.
/// @throws Error or Cancelled, leaving an existing file as it was
void writeProject(const Project& project, const std::filesystem::path& file, const Progress& progress = {});

/// The project exactly as it was written. No other file is opened, and nothing is synthesised.
/// @throws Error that names the file and the cause
[[nodiscard]] Project readProject(const std::filesystem::path& file, const Progress& progress = {});

/// A project with no style yet, whose terrain is an elevation file for strokes to edit.
/// @throws Error that names the file, if the terrain's size is out of range
[[nodiscard]] Project projectOn(const std::shared_ptr<const Elevation>& base, const std::filesystem::path& file);

/// A project whose terrain is `ground`, for strokes to edit. Its style is that ground too, or `fallback` if it is flat.
/// @throws Error that names the file and the cause
[[nodiscard]] Project projectFromHeightmap(const Style& ground, const Style& fallback, const Progress& progress = {});

/// A project whose layout is an elevation file of any size, for the later stages to work on.
[[nodiscard]] Project projectOver(const std::shared_ptr<const Elevation>& base);

} // namespace ridgeline
