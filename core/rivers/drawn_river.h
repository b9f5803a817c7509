#pragma once

#include "core/grid/progress.h"
#include "core/grid/random.h"
#include "core/rivers/valley.h"
#include "core/types/rivers.h"

#include <string>

namespace ridgeline::rivers {

/// Water that comes up at a cell.
struct Spring {
    int cell = 0;
    float width = 0; ///< metres, of the river that it feeds
};

struct CarvedRiver {
    std::vector<Thalweg> thalwegs;  ///< one for each part
    std::vector<Spring> springs;    ///< one at the head of each part
    std::vector<std::string> notes; ///< each follows the river's name
};

/// Cuts a valley along a drawn line, so that water runs down all of it and on to lower ground. It runs into any water
/// that it ends in, and otherwise whichever way takes less digging. `water` may be empty.
[[nodiscard]] CarvedRiver carveRiver(HeightField& terrain, const DrawnRiver& river, const Mask& water,
                                     const Leeway& leeway, Random random, const Progress& progress);

/// Whether a river's way is barred by ground that may go no lower than `lowest`.
[[nodiscard]] bool isBlocked(const CarvedRiver& river, const Grid<float>& lowest, double cellSize);

} // namespace ridgeline::rivers
