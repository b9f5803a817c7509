#pragma once

#include "core/grid/grid.h"

// Mathematical morphology. Masks use a disc, and grey levels a square. A radius is in cells.
namespace ridgeline {

[[nodiscard]] Mask dilated(const Mask& mask, float radius);
/// The outside of the grid does not count as unmarked, so nothing shrinks away from its edge.
[[nodiscard]] Mask eroded(const Mask& mask, float radius);
/// Fills the gaps that are narrower than the disc.
[[nodiscard]] Mask closed(const Mask& mask, float radius);
/// Removes the parts that are narrower than the disc.
[[nodiscard]] Mask opened(const Mask& mask, float radius);

/// Fills the pits and troughs that are narrower than the square, in a time that does not depend on its size.
[[nodiscard]] Grid<float> closed(const Grid<float>& levels, int radius);

} // namespace ridgeline
