#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// Where one of the project's terrains is under water. Empty if nowhere.
[[nodiscard]] Mask waterOn(const HeightField& terrain, const Project& project);

} // namespace ridgeline
