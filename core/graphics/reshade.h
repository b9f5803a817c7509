#pragma once

#include "core/graphics/shaded_relief.h"

namespace ridgeline {

/// What `shadeRelief` draws. The water and the colours may be empty.
struct ReliefLayers {
    const Grid<float>& heights;
    const Mask& water;
    const Grid<Rgb>& colours;
};

/// The area of a shaded relief that must be redrawn when its layers change and its `ReliefScale` does not.
[[nodiscard]] Rect pixelsToReshade(const ReliefLayers& before, const ReliefLayers& after);

/// Whether two scales are so close that the pictures shaded with them look the same.
[[nodiscard]] bool looksAlike(const ReliefScale& one, const ReliefScale& other);

/// A window of the picture that `shadeRelief` draws. It shades only the window and a small margin.
[[nodiscard]] Grid<Rgb> shadeWindow(const ReliefLayers& layers, const ReliefScale& scale, Rect window);

} // namespace ridgeline
