#pragma once

#include "core/grid/colour.h"

namespace ridgeline::drawings {

/// The picture, or its negative in grey if it is drawn in chalk on a dark ground.
[[nodiscard]] Grid<Rgb> darkOnLight(const Grid<Rgb>& picture);

/// The marks that are darker than what lies around them, and no wider than twice `radius`. A faint line counts where it
/// joins a bolder one, and the grain of the paper does not. `faintest` is the least darkening, as a share of the light.
[[nodiscard]] Mask findInk(const Grid<Rgb>& picture, int radius, float faintest);

/// The usual width of the lines, in pixels.
[[nodiscard]] float lineWidthOf(const Mask& ink);

/// The part of a map that lies within its frame: all of it, if it has none.
[[nodiscard]] Rect insideOfFrame(const Mask& ink);

/// The ink without the ruled lines of a grid that crosses the whole map.
[[nodiscard]] Mask withoutGrid(const Mask& ink);

/// The ink of compass roses, title boxes and scale bars, with all that they enclose. They are known by their symmetry.
[[nodiscard]] Mask findOrnaments(const Mask& ink);

} // namespace ridgeline::drawings
