#pragma once

#include "core/skyline/polar_camera.h"

#include <string>

namespace ridgeline::skyline {

/// A stroke as one line of sight in each column that it crosses.
struct Profile {
    ColumnValues slopes;            ///< empty if nothing of the stroke can be used
    std::vector<std::string> notes; ///< what was repaired, or why nothing could be
};

/// Converts a stroke to a profile, and repairs it. A height field has one silhouette of a hill in each column, and no
/// overhangs. So only the top of a stroke that doubles back is used, a shaky stroke is smoothed, and a sheer one is
/// made less steep. Parts that point off the map or at the ground just in front of the camera are cut off.
[[nodiscard]] Profile profileOf(const SkylineStroke& stroke, const Lens& lens, const PolarCamera& camera,
                                const Grid<float>& heights);

} // namespace ridgeline::skyline
