#pragma once

#include "core/surface/surface.h"

namespace ridgeline::testing {

/// Land of 256 by 256 cells of 4 m that rises from west to east: the sea up to column 30, a gentle shore, a plain, a
/// slope from column 120, a cliff from 150 to 165, and a tableland at about 240 m.
[[nodiscard]] surface::SurfaceInputs coastWithCliff();

/// The simulated hills on 8 m cells, with their rivers.
[[nodiscard]] surface::SurfaceInputs hillsWithRivers(std::uint64_t seed);

} // namespace ridgeline::testing
