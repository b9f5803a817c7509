#pragma once

#include "core/grid/grid.h"

#include <optional>
#include <vector>

namespace ridgeline::elevation {

/// The cells that hold a value which stands for "no data", though the file does not say so.
struct VoidMarker {
    float value = 0;
    Mask cells;
};

/// Finds the values that stand apart from the land around them: nearly all of their outline is a cliff many times as
/// high as the land's own steps. Each connected area is judged alone, so that a sea at 0, which meets the land at a
/// shore, is told from a border of 0 in the same file. The plateaus of a blocked-out level are no voids.
/// @param values are NaN in the voids that are known already
/// @param metresPerValue is unset if the file has no scale
[[nodiscard]] std::vector<VoidMarker> findVoidMarkers(const Grid<float>& values, std::optional<double> metresPerValue);

} // namespace ridgeline::elevation
