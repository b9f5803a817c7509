#pragma once

#include "core/analysis/drainage.h"

namespace ridgeline {

/// One round of grading. Lengths are in the cells of the grid that it works on, unless they say otherwise.
struct GradingPass {
    int block = 1;           ///< terrain cells along one cell of that grid
    float smoothing = 0;     ///< the blur of the ground that is read. It makes a dam with a slot in it count as a dam
    float softness = 0;      ///< the blur of the change, which spreads it over the width of the valley
    float bankLength = 3;    ///< how far a cut reaches up the banks and the tributaries
    float erosion = 0;       ///< from 0 to 1: how far streams move towards the slope that their catchment calls for
    float leastFall = 0;     ///< the share of that slope which every stream must have
    bool laysFloors = false; ///< whether rivers get their flood plains, which needs the terrain's own cells
};

/// The height change that makes the streams of a network fall steadily, and more gently as they grow. The slope that
/// suits each stream is measured on the ground around it, so plains stay plains. `heights` has cells of `cell` terrain
/// cells, and is already smoothed. Cells whose `freedom` is below 1 are fixed, and an empty grid fixes none.
[[nodiscard]] Grid<float> changeToGrade(const Grid<float>& heights, const Grid<float>& freedom,
                                        const FlowNetwork& network, const GradingPass& pass, int cell,
                                        float toleratedDepth);

} // namespace ridgeline
