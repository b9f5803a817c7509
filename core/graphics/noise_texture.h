#pragma once

#include "core/grid/grid.h"

#include <array>

namespace ridgeline {

/// Four independent noise values centred on 128, for a renderer to roughen ground that is seen from so close that its
/// cells would show.
using NoiseTexel = std::array<std::uint8_t, 4>;

/// A square of smooth noise with detail at several scales. It tiles when mirrored, and is the same every time.
[[nodiscard]] Grid<NoiseTexel> makeNoiseTexture(int side);

} // namespace ridgeline
