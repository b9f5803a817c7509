#pragma once

#include "core/detail/sea_bed.h"
#include "core/project/project.h"

namespace ridgeline {

/// The bed of the sea on one of a project's terrains, whose `water` is given. Null unless the project has an extent and
/// a sea.
[[nodiscard]] std::shared_ptr<const detail::SeaBed> seaBedOf(const HeightField& terrain, const Mask& water,
                                                             const Project& project);

} // namespace ridgeline
