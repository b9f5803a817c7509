#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// Where one of the project's terrains is under water that was painted, or imported with its floor. Empty if nowhere.
[[nodiscard]] Mask waterOn(const HeightField& terrain, const Project& project);

/// The same or, for an imported terrain with no painted water, the level areas that look like sea and lakes.
[[nodiscard]] Mask paintedOrGuessedWaterOn(const HeightField& terrain, const Project& project);

} // namespace ridgeline
