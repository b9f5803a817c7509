#pragma once

#include "core/grid/grid.h"
#include "core/grid/turn.h"

#include <array>

namespace ridgeline::detail {

/// The side of the blocks that are compared, in coarse cells. Each supplies the detail of its middle four.
constexpr int blockSide = 4;

/// A block without its mean, turned so that it rises between east and south-east, and scaled to length 1. Blocks that
/// are close in these terms have the same form and run downhill the same way, once each is turned.
struct Shape {
    /// Its weights of products of orthogonal polynomials. In place of the mean is the logarithm of `size`.
    using Terms = std::array<float, std::size_t{blockSide} * blockSide>;

    Terms terms{};
    float size = 0; ///< what it was divided by: about its slope, as a rise over run
    Turn turn;
};

/// Of the block whose first cell is (left, top).
[[nodiscard]] Shape shapeAt(const Grid<float>& heights, int left, int top, float cellSize);

} // namespace ridgeline::detail
