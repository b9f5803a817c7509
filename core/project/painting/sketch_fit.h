#pragma once

#include "core/graphics/shaded_relief.h"
#include "core/types/sketch.h"

namespace ridgeline {

/// The size of this shape that has this width.
[[nodiscard]] Size withWidth(Size shape, int width);

/// An empty sketch in the shape of a terrain, with enough cells for smooth strokes even if the terrain is small.
[[nodiscard]] Sketch blankSketchFor(Size terrain);

/// The sketch, shrunk if it is larger than any terrain can be.
[[nodiscard]] Sketch withinLargestSide(Sketch sketch);

/// Regions or water on as many cells as `blankSketchFor` gives, so that they can be painted on however small or large
/// their picture was.
[[nodiscard]] Sketch paintableMask(const Sketch& mask, Size terrain);

/// A picture to trace: on white where it is clear, and shrunk if it has more pixels than a screen can use.
[[nodiscard]] Grid<Rgb> referenceFrom(const Grid<Rgb>& colours, const Grid<float>& opacity);

/// The terrain that shows a sketch undistorted, as far as the limits allow, and is as long as `current`.
[[nodiscard]] Size terrainSizeFor(Size sketch, Size current);

} // namespace ridgeline
