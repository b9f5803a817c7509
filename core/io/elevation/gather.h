#pragma once

#include "core/io/elevation/source.h"

namespace ridgeline::elevation {

/// The most cells that are read from a file, to be reduced: as many as in a square of this side.
constexpr int largestReadSide = 40'000;

struct Gathered {
    Grid<float> values; ///< as they are stored and in the file's order, with `noHeight` in voids
    Rect cells;         ///< of the file
    int reduction = 1;
};

/// Reads some cells a band at a time, and averages them down if they are more than `mostCells`.
/// @throws Error, before anything is read, if they are past the limit
[[nodiscard]] Gathered gather(Source& source, const Entry& entry, Rect cells, double mostCells,
                              const Progress& progress);

} // namespace ridgeline::elevation
