#pragma once

#include "core/analysis/drainage.h"

namespace ridgeline {

struct CutOptions {
    float toleratedDepth = 0; ///< metres; hollows no deeper than this stay
    float bankLength = 3;     ///< cells over which a cut fades, up the banks and the tributaries
};

/// The height change that makes water run along a network: each hollow is partly silted up, and its dam is cut down.
/// Cells whose `freedom` is below 1 are fixed, and an empty grid fixes none.
[[nodiscard]] Grid<float> changeToDrain(const Grid<float>& heights, const Grid<float>& freedom,
                                        const FlowNetwork& network, CutOptions options);

/// How far each cell may rise without damming the fixed ground that drains through it, or that lies in the same hollow.
[[nodiscard]] Grid<float> roomToRise(const Grid<float>& heights, const Grid<float>& freedom,
                                     const FlowNetwork& network);

} // namespace ridgeline
