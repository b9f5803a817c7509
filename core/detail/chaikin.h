#pragma once

#include "core/grid/grid.h"

// Multiresolution analysis by Chaikin subdivision and its reverse, with the local filters of Samavati and Bartels:
//     A = (-1, 3, 3, -1) / 4    B = (1, -3, 3, -1) / 4    P = (1, 3, 3, 1) / 4    Q = (-1, -3, 3, 1) / 4
// Samples are the centres of cells, so n of them become exactly 2n over the same ground. The ends reproduce a plane.
namespace ridgeline::detail {

/// One level of the analysis. An odd side is first made even by repeating its last cell.
struct Split {
    Grid<float> coarse;        ///< control points: half the width and half the height
    Grid<float> rowDetails;    ///< as large as `coarse`; empty for none
    Grid<float> columnDetails; ///< twice as wide as `coarse`; empty for none
    Size size;                 ///< of the grid that was split
};

[[nodiscard]] Split analyse(const Grid<float>& fine);

/// Undoes `analyse`, to within rounding.
[[nodiscard]] Grid<float> reconstruct(const Split& split);

/// Doubles the cells this many times, with no details.
[[nodiscard]] Grid<float> subdivide(const Grid<float>& coarse, int levels);

/// Adds the subdivided surface that gives a grid these means over its blocks of cells, to within 1% of their steps.
/// To subdivide the means themselves would shave every peak.
void imposeMeans(Grid<float>& fine, Grid<float> means, int levels);

/// Blocks over which `imposeMeans` and `subdivide` carry a change.
constexpr int meansReach = 6;

/// What the details of the finest levels add to a grid's surface, less what that does to its blocks' means.
[[nodiscard]] Grid<float> detailOf(const Grid<float>& fine, int levels);

} // namespace ridgeline::detail
