#pragma once

#include "core/grid/grid.h"

namespace ridgeline {

/// The window of this size whose mix of smooth and rough ground is most like that of all the land. Voids and level
/// water count against it. `voids` may be empty.
[[nodiscard]] Rect typicalPart(const Grid<float>& heights, const Mask& voids, Size window);

} // namespace ridgeline
