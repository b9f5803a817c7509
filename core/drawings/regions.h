#pragma once

#include "core/grid/components.h"

#include <map>

namespace ridgeline::drawings {

struct Region {
    Component pixels;
    int edge = 0;                  ///< its pixels on the edge of the map
    float inradius = 0;            ///< of the largest circle in it that touches no wall
    std::map<int, int> neighbours; ///< the length of its border with each other region
};

/// The regions into which lines divide a map. Each line is shared out between those on its two sides.
struct Partition {
    Grid<int> numbers; ///< indices of `all`
    std::vector<Region> all;
};

/// Divides a map along lines that may have gaps, by the trapped-ball method (Zhang and others 2009). The parts between
/// which a ball cannot roll are joined again unless they also lie along the two sides of a line, so that a bay stays
/// part of the sea, and an island with a gap in its coast does not.
[[nodiscard]] Partition regionsBetween(const Mask& walls);

} // namespace ridgeline::drawings
