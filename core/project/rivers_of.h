#pragma once

#include "core/grid/progress.h"
#include "core/project/project.h"

namespace ridgeline {

/// The rivers and lakes of a project that is up to date. While none of them shapes the ground, it keeps none, and they
/// are found on its terrain before any earthworks, which takes a moment.
/// @throws Cancelled
[[nodiscard]] std::shared_ptr<const RiverNetwork> riversOf(const Project& project, const Progress& progress = {});

} // namespace ridgeline
