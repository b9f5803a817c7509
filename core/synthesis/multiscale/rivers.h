#pragma once

#include "core/analysis/drainage.h"
#include "core/synthesis/multiscale/level.h"

// Pieces are joined by their looks, which does not make their valleys into one network. These steps do.
namespace ridgeline::multiscale {

/// The change that deepens the lines where water gathers, in proportion to the relief around them.
[[nodiscard]] Grid<float> incision(const Grid<float>& heights, const FlowNetwork& network);

/// The part of a level that `drainInTiles` reads to get `wanted` right.
[[nodiscard]] Rect tilesAround(Rect wanted, Rect bounds);

/// Opens the small hollows that a level has added to the finest whole one, whose rivers run as in `above`. It works on
/// fixed, overlapping tiles, so a cell gets the same bits in any part that covers the `tilesAround` it.
void drainInTiles(Level& level, Rect wanted, Rect bounds, const FlowNetwork& above, float puddle,
                  const Progress& progress = {});

} // namespace ridgeline::multiscale
