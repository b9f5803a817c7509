#pragma once

#include "core/graphics/shaded_relief.h"

namespace ridgeline {

/// What `shadeRelief` draws. The water and the colours may be empty.
struct ReliefLayers {
    const Grid<float>& heights;
    const Mask& water;
    const Grid<Rgb>& colours;
};

/// The pixels in which two pictures at one scale may differ.
[[nodiscard]] Rect pixelsToReshade(const ReliefLayers& before, const ReliefLayers& after);

/// Whether an eye could tell pictures at two scales apart.
[[nodiscard]] bool looksAlike(const ReliefScale& one, const ReliefScale& other);

/// Some pixels of `shadeRelief`, for little more than their own cost.
[[nodiscard]] Grid<Rgb> shadeWindow(const ReliefLayers& layers, const ReliefScale& scale, Rect window);

} // namespace ridgeline
