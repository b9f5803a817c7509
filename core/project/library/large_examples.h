#pragma once

#include "core/io/read_elevation.h"

// An example is worth most at its own resolution, so of a very large one a part is used, and not a reduction.
namespace ridgeline {

/// An example may have as many cells as a square of this side.
constexpr int largestExample = 4097;

/// The cells of a survey that stand for it best, if it has too many to be an example. Otherwise empty.
[[nodiscard]] Rect examplePartOf(const Elevation& survey);

/// The file or, if it is too large, that part of it in full detail, with a note.
/// @throws Error that names the file and the cause
[[nodiscard]] Elevation readExample(const std::filesystem::path& file, const ImportOptions& options,
                                    const Progress& progress = {});

} // namespace ridgeline
