#pragma once

#include "core/grid/grid.h"
#include "core/grid/turn.h"

#include <span>

// The steps of erosion that look at each cell's neighbours, in vector code. Heights are in cell widths, so that their
// differences are slopes. The cells within a step's reach of the grid's border get values that mean nothing.
namespace ridgeline::erosion {

/// The gradient by Sobel's operator, which reaches 1 cell.
struct Slopes {
    Grid<float> east;
    Grid<float> south;
    Grid<float> steepness;
};

[[nodiscard]] Slopes slopesOf(const Grid<float>& heights);

/// A binomial blur of 3 by 3 cells, which reaches 1 cell each time.
[[nodiscard]] Grid<float> softened(const Grid<float>& values, int times = 1);

/// Sharpens the crests, thalwegs and breaks of slope that enlarging has rounded. Each cell moves, by `amount` from 0 to
/// 1, to where the planes of the evenest ground around it would put it, as in WENO reconstruction. It reaches 4
/// cells.
[[nodiscard]] Grid<float> sharpenCreases(const Grid<float>& heights, const Grid<float>& amount);

/// Lowers each cell by `depth`, but never as far as its lowest neighbour, so that no pit is dug. It reaches 1 cell.
[[nodiscard]] Grid<float> incise(const Grid<float>& heights, const Grid<float>& depth);

/// Lets loose material slide to each neighbour that lies below it by more than the slope `repose`. `heights` includes
/// the thickness `loose`, and the volume is kept. Each step reaches 2 cells.
void slide(Grid<float>& heights, Grid<float>& loose, const Grid<float>& repose, int steps);

/// Fills the pits that are at most `steps` cells across, after Planchon and Darboux 2002. It reaches 1 cell more.
[[nodiscard]] Grid<float> fillPits(const Grid<float>& heights, int steps);

constexpr int partsOfCell = 256; ///< along a side: the unit of a drop's place and of its heading
constexpr int pathLength = 14;   ///< the cells that a drop runs. Longer ways are known from the coarser levels

/// The unit vector downhill: its eastward part in the low 16 bits, and its southward part in the high ones.
using Heading = std::int32_t;

[[nodiscard]] Grid<Heading> headingsOf(const Slopes& slopes);

/// The index of the cell that each drop is in at each step: a column for each drop, and `pathLength` rows.
using Paths = Grid<std::int32_t>;

/// Follows drops downhill from places that are more than `pathLength` cells from the border.
[[nodiscard]] Paths tracePaths(const Grid<Heading>& downhill, std::span<const Step> starts);

} // namespace ridgeline::erosion
