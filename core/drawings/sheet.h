#pragma once

#include "core/grid/colour.h"

#include <optional>

// Finding a sheet of paper in a photograph, and straightening it.
namespace ridgeline::drawings {

/// The corners of a sheet in a picture's pixels, clockwise from its top left.
using SheetCorners = std::array<Vec2, 4>;

/// Finds four straight steps in colour round the middle of a picture, of which one may be the picture's own edge. None
/// if there are none, or if they are a frame or a shape that was painted: flat colour with no grain, or a light margin
/// that is square with the picture.
[[nodiscard]] std::optional<SheetCorners> findSheet(const Grid<Rgb>& picture);

/// The sheet as seen from straight above, in its true proportions.
[[nodiscard]] Grid<Rgb> straightened(const Grid<Rgb>& picture, const SheetCorners& corners);

/// The usual size of the noise between neighbouring pixels, in levels. It is 0 for flat or smoothly shaded paint.
[[nodiscard]] float grainOf(const Grid<Rgb>& picture);

} // namespace ridgeline::drawings
