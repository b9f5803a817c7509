#pragma once

#include "core/synthesis/multiscale/level.h"

namespace ridgeline::multiscale {

/// Cells over which one pass of correction can carry a change.
constexpr int correctionReach = widestReach + 4;

struct CorrectionOptions {
    /// Whether the values have been moved from what the origins give, so that the inside of a piece may be wrong too.
    /// The level must then be whole, and repeats are weeded out as well.
    bool everywhere = false;
    float variety = 0;    ///< from 0, which takes the nearest in the tree, to 1
    int shareSpacing = 1; ///< cells of the finest level along one of the styles' shares
};

/// One pass that gives each cell an origin whose neighbourhood is like its own in `values`: a neighbour's piece carried
/// on, or a new one from the tree. Its four subpasses each take every second cell of every second row, all at once.
void correct(Level& level, const Planes& values, const CorrectionOptions& options, Random random,
             const Progress& progress = {});

} // namespace ridgeline::multiscale
