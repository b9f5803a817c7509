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

/// Applies Chaikin subdivision `levels` times, with no details. Each level doubles the width and the height.
[[nodiscard]] Grid<float> subdivide(const Grid<float>& coarse, int levels);

/// Adds a smooth subdivision surface to `fine`, so that its blocks of 2^levels cells a side have these `means`, to
/// within 1% of the steps between them. Subdividing the means themselves would lower every peak.
void imposeMeans(Grid<float>& fine, Grid<float> means, int levels);

/// How far, in blocks, `imposeMeans` and `subdivide` spread a change to one block.
constexpr int meansReach = 6;

/// The surface made by the details of a grid's finest `levels` alone, adjusted to a mean of 0 over each block.
[[nodiscard]] Grid<float> detailOf(const Grid<float>& fine, int levels);

} // namespace ridgeline::detail
