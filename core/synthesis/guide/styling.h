#pragma once

#include "core/analysis/exemplar.h"
#include "core/grid/statistics.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline::guide {

/// The statistics of an example that a guide is matched to.
struct StyleTraits {
    Distribution levels;
    Distribution slopes;
    std::vector<float> strengths; ///< of the example's octaves, finest first
};

/// Measures an example, which must be rescaled to the strokes' grid. That grid's cells are `step` terrain cells wide.
[[nodiscard]] StyleTraits traitsOf(const RescaledExample& example, int step);

/// Turns unitless eroded land into metres, with the example's terraces, slopes and balance of large and small forms.
/// The strokes get as much of that relief as they need to be the main forms. The land's statistics are measured on the
/// cells that `sampleMask` marks.
[[nodiscard]] Grid<float> applyStyle(const Grid<float>& eroded, const Mask& sampleMask, const Strokes& strokes,
                                     const StyleTraits& traits, Random random, const Progress& progress = {});

} // namespace ridgeline::guide
