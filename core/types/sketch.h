#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// What the artist asks for: 0 is nothing, positive is high ground and negative is low ground.
/// It may have any size, and is stretched over the terrain.
using Sketch = Grid<std::int8_t>;

/// A ridge at full strength. Its negative is a valley at full strength.
constexpr std::int8_t fullStroke = 127;

/// Whether a cell of a painted water map has enough paint to count as water.
[[nodiscard]] constexpr bool isWet(std::int8_t paint)
{
    return paint > fullStroke / 2;
}

} // namespace ridgeline
