#pragma once

#include "core/io/export_terrain.h"
#include "core/project/project.h"

namespace ridgeline {

/// The result of a project that is up to date, with as many more levels of detail as bring it to about this many cells,
/// and its colour made again on those. It stops when `progress` is told to.
/// @throws Error, Cancelled
[[nodiscard]] World worldOf(const Project& project, Size cells, const Progress& progress = {});

} // namespace ridgeline
