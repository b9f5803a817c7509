#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// The version of the project format that this program writes. It reads every version up to this one.
constexpr int projectFormatVersion = 1;

/// Writes a `.ridge` file that holds every input, the styles' surveys and the terrain.
/// @throws Error or Cancelled, leaving an existing file as it was
void writeProject(const Project& project, const std::filesystem::path& file, const Progress& progress = {});

/// The project exactly as it was written. No other file is opened, and nothing is synthesised.
/// @throws Error that names the file and the cause
[[nodiscard]] Project readProject(const std::filesystem::path& file, const Progress& progress = {});

/// A project with no style yet, whose terrain is an elevation file for strokes to edit.
/// @throws Error that names the file, if the terrain's size is out of range
[[nodiscard]] Project projectOn(const std::shared_ptr<const Elevation>& base, const std::filesystem::path& file);

/// The same with a style: the ground itself, if it can be one.
/// @throws Error that names the file and the cause
[[nodiscard]] Project projectFromHeightmap(const Style& ground, const Style& fallback, const Progress& progress = {});

} // namespace ridgeline
