#pragma once

#include "core/synthesis/sketch.h"

#include <filesystem>
#include <string>

namespace ridgeline {

/// Reads an image as a sketch: brighter than its background is high ground, and darker is low ground. Of a
/// photograph, only the sheet of paper is taken.
/// @throws Error that names the file and the cause
[[nodiscard]] Sketch readSketch(const std::filesystem::path& file);

struct SketchFile {
    Sketch sketch;
    std::vector<std::string> notes; ///< what was done to it, a line each
    bool looksLikeMap = false;      ///< whether `readDrawnMap` would suit it better
};

/// The same, with what there is to say about it.
/// @throws Error that names the file and the cause
[[nodiscard]] SketchFile readSketchFile(const std::filesystem::path& file);

/// Writes a grey PNG that `readSketch` reads back exactly.
/// @throws Error, leaving an existing file as it was
void writeSketch(const Sketch& sketch, const std::filesystem::path& file);

} // namespace ridgeline
