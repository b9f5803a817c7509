#pragma once

#include "core/analysis/drainage.h"
#include "core/synthesis/multiscale/level.h"

// Neighbourhood matching joins pieces by appearance, which does not connect their valleys. These steps connect them
// into one drainage network.
namespace ridgeline::multiscale {

/// The change that deepens the lines where water gathers, in proportion to the relief around them.
[[nodiscard]] Grid<float> incision(const Grid<float>& heights, const FlowNetwork& network);

/// The part of a level that `drainInTiles` reads to get `wanted` right.
[[nodiscard]] Rect tilesAround(Rect wanted, Rect bounds);

/// Breaches the small hollows that a level has added to the finest whole level, whose flow network is `above`. It works
/// on fixed, overlapping tiles, so a cell is bit-identical in any part that covers the `tilesAround` it.
void drainInTiles(Level& level, Rect wanted, Rect bounds, const FlowNetwork& above, float toleratedDepth,
                  float plainShare, const Progress& progress = {});

} // namespace ridgeline::multiscale
