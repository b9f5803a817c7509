#pragma once

#include "core/io/elevation/source.h"

namespace ridgeline::elevation {

/// The most cells that are read from a file, to be reduced: as many as in a square of this side.
constexpr int largestReadSide = 40'000;

/// The values of a window of a file, downsampled if there were too many.
struct ReducedWindow {
    Grid<float> values; ///< as they are stored and in the file's order, with `noHeight` in voids
    Rect cells;         ///< the window of the file that `values` covers
    int reduction = 1;  ///< file cells per value, along each side
};

/// Reads a window of a file in strips of rows, and downsamples it by averaging if it has more than `mostCells` cells.
/// Values that stand for no data become voids, with a note if that is a guess.
/// @throws Error, before anything is read, if even the best overview has more cells than `largestReadSide` allows
[[nodiscard]] ReducedWindow readReduced(Source& source, const Entry& entry, Rect cells, double mostCells,
                                        OptionalValue noData, const Progress& progress);

} // namespace ridgeline::elevation
