#pragma once

#include "core/synthesis/design.h"
#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// How much of each place belongs to one style.
struct StyleShare {
    int style = 0;
    Grid<float> share; ///< on the strokes' coarse grid; over all styles it sums to 1
};

/// Turns painted regions into blend weights, with one entry for each style that covers any ground. Borders are
/// displaced by noise, and styles blend over about `Strokes::flank`.
[[nodiscard]] std::vector<StyleShare> styleSharesOf(const Regions& regions, int styleCount, const Strokes& strokes,
                                                    Random random);

} // namespace ridgeline
