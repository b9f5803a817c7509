#pragma once

#include "core/grid/grid.h"
#include "core/io/georeference.h"
#include "core/io/import_options.h"

#include <span>
#include <vector>

// Lists of points that lie on a regular grid.
namespace ridgeline::elevation {

using Column = std::vector<double>;

struct PointGrid {
    Grid<float> heights; ///< north up, and NaN where a point is missing
    Georeference place;  ///< in the list's own coordinates
};

/// None if the points are scattered.
[[nodiscard]] std::optional<PointGrid> gridOf(const Column& east, const Column& north, const Column& heights);

struct GuessedColumns {
    PointColumns columns;
    bool isUsual = false; ///< whether they are x, y and height, and the coordinates themselves bear that out
};

/// Finds the coordinates among a table's first rows, as the two columns that form a grid, and judges which is north. A
/// column is NaN where it holds words. None if no two form a grid.
[[nodiscard]] std::optional<GuessedColumns> guessColumns(std::span<const Column> sample);

} // namespace ridgeline::elevation
