#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

enum class Side : std::uint8_t {
    Absent, ///< outside the problem: a seam may end here at no cost
    Free,
    Old,
    New,
};

struct Seam {
    Grid<Side> sides; ///< with each free cell given to the old side or the new
    float cost = 0;   ///< the sum, over neighbours on different sides, of both their mismatches
};

/// The cheapest seam between the old cells and the new (Kwatra and others 2003), by Boykov-Kolmogorov max-flow.
/// `mismatch` must not be negative. Free cells that could go either way for the same cost stay old.
[[nodiscard]] Seam cutSeam(const Grid<float>& mismatch, Grid<Side> sides);

} // namespace ridgeline
