#pragma once

#include "core/synthesis/design.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// How much of each place belongs to one style.
struct StyleShare {
    int style = 0;
    Grid<float> share; ///< on the strokes' coarse grid; over all styles it sums to 1
};

/// One entry for each style that has any ground. Borders wander a little, and styles mingle over about a flank.
[[nodiscard]] std::vector<StyleShare> shareOut(const Regions& regions, int styleCount, const Strokes& strokes,
                                               Random random);

} // namespace ridgeline
