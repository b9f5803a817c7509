#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

// The history of each landform, as a sequence of processes. Each gives heights in metres on working cells.
namespace ridgeline::simulation {

/// High ranges of spurs and ravines, above river valleys with floodplains and fans.
[[nodiscard]] Grid<float> alpineLand(Size size, Random random, const Progress& progress);

/// A plateau cut by a winding river and its side canyons into cliffs, talus and benches.
[[nodiscard]] Grid<float> canyonLand(Size size, Random random, const Progress& progress);

/// Hills rounded by soil creep, with low scarps and flat-bottomed valleys.
[[nodiscard]] Grid<float> hillLand(Size size, Random random, const Progress& progress);

/// Troughs, hanging valleys and cirques, between arêtes and horns.
[[nodiscard]] Grid<float> glacialLand(Size size, Random random, const Progress& progress);

/// Gullied stratovolcanoes of several ages, with cinder cones and lava flows on their aprons.
[[nodiscard]] Grid<float> volcanicLand(Size size, Random random, const Progress& progress);

/// Mesas, buttes and bare ranges that stand out of pediments and fans.
[[nodiscard]] Grid<float> desertLand(Size size, Random random, const Progress& progress);

} // namespace ridgeline::simulation
