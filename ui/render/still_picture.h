#pragma once

#include "ui/render/graphics.h"

namespace ridgeline::ui {

constexpr int largestPicture = 8192; ///< pixels along a side

/// The finest picture of a scene, with the surroundings that its camera needs.
/// @throws Error, Cancelled
[[nodiscard]] Grid<Rgb> takePicture(Graphics& graphics, const Scene& scene, const Camera& camera, QSize size,
                                    const Progress& progress);

} // namespace ridgeline::ui
