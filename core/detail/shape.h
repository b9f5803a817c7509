#pragma once

#include "core/grid/grid.h"
#include "core/grid/turn.h"

#include <array>

namespace ridgeline::detail {

/// The side of the blocks that are compared, in coarse cells. Each supplies the detail of its middle four.
constexpr int blockSide = 4;

/// The descriptor by which blocks are matched: a block without its mean, rotated and mirrored to rise between east and
/// south-east, and normalised to length 1. Blocks with close descriptors have the same form and run downhill the same
/// way, once each is so oriented.
struct Shape {
    /// The block's coefficients in a basis of products of orthogonal polynomials. The first, which would be the mean,
    /// holds the weighted logarithm of `size`.
    using Terms = std::array<float, std::size_t{blockSide} * blockSide>;

    Terms terms{};
    float size = 0; ///< the norm before normalising: about the block's slope, as a rise over run
    Turn turn;
};

/// The shape of the block whose first cell is (left, top).
[[nodiscard]] Shape shapeAt(const Grid<float>& heights, int left, int top, float cellSize);

} // namespace ridgeline::detail
