#pragma once

#include "core/io/read_elevation.h"

// An example is most useful at its native resolution, so a very large one is cropped rather than downsampled.
namespace ridgeline {

/// An example may have as many cells as a square of this side.
constexpr int largestExample = 4097;

/// The most typical window of a survey that has too many cells to be an example. Empty if the whole survey will do.
[[nodiscard]] Rect examplePartOf(const Elevation& survey);

/// Reads an example. If the file is too large, it reads the window from `examplePartOf` in full detail, and adds a
/// note.
/// @throws Error that names the file and the cause
[[nodiscard]] Elevation readExample(const std::filesystem::path& file, const ImportOptions& options,
                                    const Progress& progress = {});

} // namespace ridgeline
