#pragma once

#include "core/types/sketch.h"
#include "core/types/stamps_and_pins.h"

namespace ridgeline {

/// Marks the cells of a terrain that no later step may move: those under the paint of `locks`, which may be empty,
/// those with a pin, and its edges if it tiles.
[[nodiscard]] Mask fixedGround(Size terrain, const Sketch& locks, std::span<const Pin> pins, bool wraps);

} // namespace ridgeline
