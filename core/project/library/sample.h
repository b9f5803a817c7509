#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// A coast with three styles, a lake, a stamp and a pin, all from the built-in survey. It has no terrain yet.
/// @throws Error if the files that ship with the programs are missing
[[nodiscard]] Project sampleProject();

/// The sample project with two levels of detail added, and colour from the built-in photograph.
[[nodiscard]] Project dressedSampleProject();

} // namespace ridgeline
