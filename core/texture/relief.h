#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

namespace ridgeline::texture {

/// The measures of a terrain that decide its land cover. Each runs from 0 to 1, and is mostly a rank within its own
/// terrain, so that what is learned in one place carries over to another of any height and steepness.
struct Relief {
    Grid<float> height;
    Grid<float> slope;
    Grid<float> wetness; ///< high in valleys, along streams and by the water; low on spurs
};

/// Measures the relief of a terrain. `water` may be empty, and is left out of the ranks.
[[nodiscard]] Relief reliefOf(const HeightField& terrain, const Mask& water = {}, const Progress& progress = {});

/// Each cell's rank from 0 to 1, among those that `where` marks or among all.
[[nodiscard]] Grid<float> ranksOf(const Grid<float>& values, const Mask& where = {});

} // namespace ridgeline::texture
