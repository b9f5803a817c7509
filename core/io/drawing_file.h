#pragma once

#include "core/grid/colour.h"

#include <filesystem>
#include <string>
#include <vector>

namespace ridgeline {

/// A drawing as it would be if it were scanned.
struct DrawingFile {
    Grid<Rgb> picture;
    std::vector<std::string> notes; ///< what was done to it, a line each
};

/// Reads a picture of a map. It is on white where it is clear. Of a photograph, only the sheet of paper is taken.
/// @throws Error that names the file and the cause
[[nodiscard]] DrawingFile readDrawing(const std::filesystem::path& file);

} // namespace ridgeline
