#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

constexpr int mostStyles = 8;

/// Which style each place has, counted from 0. A number that no style has stands for the first.
using Regions = Grid<std::int8_t>;

[[nodiscard]] constexpr int styleOf(std::int8_t region, std::size_t styleCount)
{
    return region > 0 && static_cast<std::size_t>(region) < styleCount ? region : 0;
}

} // namespace ridgeline
