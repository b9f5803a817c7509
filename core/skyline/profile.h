#pragma once

#include "core/skyline/polar_camera.h"

#include <string>

namespace ridgeline::skyline {

/// A stroke as one line of sight in each column that it crosses.
struct Profile {
    ColumnValues slopes;            ///< empty if nothing of the stroke can be used
    std::vector<std::string> notes; ///< what was repaired, or why nothing could be
};

/// A height field has one silhouette of a hill in each column, and no overhangs. So a stroke that doubles back counts
/// by its top, a shaky one is steadied, and a sheer one is eased. What points off the map or at the eye's feet is cut.
[[nodiscard]] Profile profileOf(const SkylineStroke& stroke, const Lens& lens, const PolarCamera& camera,
                                const Grid<float>& heights);

} // namespace ridgeline::skyline
