#pragma once

#include "core/grid/grid.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

/// A size in the same proportions, as far as its shorter side can be no less than `shortest`.
[[nodiscard]] inline Size withLongerSide(Size shape, int longer, int shortest)
{
    const auto scaled = [&](int side) {
        return std::max(shortest, static_cast<int>(std::lround(static_cast<double>(side) * longer / shape.longer())));
    };
    return {scaled(shape.width), scaled(shape.height)};
}

} // namespace ridgeline
