#pragma once

#include "core/grid/colour.h"
#include "core/grid/progress.h"

#include <filesystem>

namespace ridgeline {

/// Finds out before a long job whether `writePicture` could write this file.
/// @throws Error that names the file and the cause
void checkPictureDestination(const std::filesystem::path& file);

/// Writes an 8-bit RGB `.png`.
/// @throws Error, leaving an existing file as it was
void writePicture(const Grid<Rgb>& picture, const std::filesystem::path& file, const Progress& progress = {});

} // namespace ridgeline
