#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

struct Volcano {
    Vec2 vent;        ///< working cells
    float height = 0; ///< metres above the plain, if it had no crater
    float crater = 0; ///< the crater's radius in metres
    Vec2 breach;      ///< the unit vector towards the gap in the crater's wall, by which it drains
};

/// As many stratovolcanoes as suit a map of this size, on a spiral out from the first, which is the youngest.
[[nodiscard]] std::vector<Volcano> placeVolcanoes(Size size, Random random);

struct Cones {
    Grid<float> heights; ///< metres above the plain
    Grid<float> age;     ///< how long the surface has been eroding, where 1 is the oldest
};

/// The cones of stratovolcanoes, without craters. Their flanks flatten exponentially into aprons that merge.
[[nodiscard]] Cones raiseVolcanoes(Size size, const std::vector<Volcano>& volcanoes, Random random);

/// Sinks the volcano's crater into the cone that stands at its vent.
void openCrater(Grid<float>& heights, const Volcano& volcano);

/// Scatters cinder cones and lava flows around the volcanoes, and most around the first.
void eruptOnFlanks(Grid<float>& heights, const std::vector<Volcano>& volcanoes, Random random,
                   const Progress& progress);

} // namespace ridgeline::simulation
