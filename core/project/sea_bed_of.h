#pragma once

#include "core/detail/sea_bed.h"
#include "core/project/project.h"

namespace ridgeline {

/// Whether a project's sea, if it has one, has a bed: one that was surveyed, or one that is made up to suit its extent.
[[nodiscard]] bool mayHaveSeaBed(const Project& project);

/// The bed of the sea on one of a project's terrains, whose `water` is given. Null if there is none.
[[nodiscard]] std::shared_ptr<const detail::SeaBed> seaBedOf(const HeightField& terrain, const Mask& water,
                                                             const Project& project);

} // namespace ridgeline
