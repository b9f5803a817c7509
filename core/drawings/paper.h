#pragma once

#include "core/grid/colour.h"

#include <optional>

namespace ridgeline {

/// If a picture is a photograph of a drawing on paper: the sheet alone, straightened and evenly lit.
[[nodiscard]] std::optional<Grid<Rgb>> scanOfPhotograph(const Grid<Rgb>& picture);

} // namespace ridgeline
