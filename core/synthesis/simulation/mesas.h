#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

/// The heights above a plain of mesas and buttes, with cliffs over talus and concave aprons. They stand within the
/// part `share` of the map where `shelter` from erosion is greatest.
[[nodiscard]] Grid<float> mesas(const Grid<float>& shelter, float share, Random random, const Progress& progress);

} // namespace ridgeline::simulation
