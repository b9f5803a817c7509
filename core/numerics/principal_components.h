#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

struct PrincipalComponents {
    Grid<float> axes;            ///< a unit vector in each row, the strongest first
    std::vector<float> energies; ///< the mean square of the samples along each axis

    /// How many axes it takes to hold this share of the energy: at least one.
    [[nodiscard]] int countFor(float share) const;
};

/// The directions in which samples, one in each row, lie farthest from zero. Take their mean out first to get the
/// directions in which they vary most.
[[nodiscard]] PrincipalComponents principalComponents(const Grid<float>& samples);

} // namespace ridgeline
