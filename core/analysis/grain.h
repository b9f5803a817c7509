#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// The direction that a landscape's small forms prefer, from joints, folds or the flow of ice.
struct Grain {
    Vec2 along{1, 0};   ///< a unit vector; its opposite would do as well
    float strength = 0; ///< from 0, for no preference that chance could not give, to 1

    /// How badly a turned or mirrored copy crosses the grain, from 0 to `strength`. The copy's east and south point in
    /// these directions of the original, which are unit vectors.
    [[nodiscard]] float misfitOf(Vec2 east, Vec2 south) const
    {
        return strength * square(cross(along, east * along.x + south * along.y));
    }
};

/// Averages the structure tensor of the small forms, on the cells that `where` marks. Gentle ground counts as much as
/// steep, so that one great cliff does not pass for a grain.
[[nodiscard]] Grain measureGrain(const Grid<float>& heights, const Mask& where);

} // namespace ridgeline
