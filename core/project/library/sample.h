#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// An island of 2 km at 1 m, with a rocky range, hills, a bay and a lake. It has no terrain yet.
/// @throws Error if the files that ship with the programs are missing
[[nodiscard]] Project sampleProject();

/// The sample project with colour from the built-in photograph.
[[nodiscard]] Project dressedSampleProject();

} // namespace ridgeline
