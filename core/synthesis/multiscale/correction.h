#pragma once

#include "core/synthesis/multiscale/level.h"

namespace ridgeline::multiscale {

/// Cells over which one pass of correction can carry a change.
constexpr int correctionReach = widestReach + 4;

struct CorrectionOptions {
    /// Corrects the interiors of pieces as well as their seams, and penalises repeats. Set it when the values differ
    /// from what the origins give. The level must then be whole.
    bool everywhere = false;
    float variety = 0;    ///< from 0, which takes the k-d tree's best match, to 1
    int shareSpacing = 1; ///< cells of the finest level along one cell of `LevelSource::share`
};

/// One correction pass (Lefebvre and Hoppe 2005). Each cell takes an origin whose neighbourhood matches its own in
/// `values`: either a coherent candidate, which continues a neighbour's piece, or a match from the k-d tree. Each of
/// the four subpasses handles every second cell of every second row, in parallel.
void correct(Level& level, const Planes& values, const CorrectionOptions& options, Random random,
             const Progress& progress = {});

} // namespace ridgeline::multiscale
