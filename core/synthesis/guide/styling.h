#pragma once

#include "core/analysis/exemplar.h"
#include "core/grid/statistics.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline::guide {

/// What a guide takes from an example.
struct StyleTraits {
    Distribution levels;
    Distribution slopes;
    std::vector<float> strengths; ///< of its octaves
};

/// The example must be on the strokes' grid, whose cells are `step` of the terrain's wide.
[[nodiscard]] StyleTraits traitsOf(const RescaledExample& example, int step);

/// Turns eroded land of no unit into metres, with the example's terraces, slopes and balance of large and small forms.
/// The strokes are given as much of that relief as they need to be the main forms.
/// It is the land that `home` marks that comes to match the example, which is on the same coarse cells.
[[nodiscard]] Grid<float> applyStyle(const Grid<float>& eroded, const Mask& home, const Strokes& strokes,
                                     const StyleTraits& traits, Random random, const Progress& progress = {});

} // namespace ridgeline::guide
