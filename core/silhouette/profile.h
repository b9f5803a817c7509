#pragma once

#include "core/silhouette/outlook.h"

#include <string>

namespace ridgeline::silhouette {

/// A stroke as one line of sight in each column that it crosses.
struct Profile {
    Strip slopes;                   ///< empty if nothing of the stroke can be used
    std::vector<std::string> notes; ///< what was repaired, or why nothing could be
};

/// A height field has one silhouette of a hill in each column, and no overhangs. So a stroke that doubles back counts
/// by its top, a shaky one is steadied, and a sheer one is eased. What points off the map or at the eye's feet is cut.
[[nodiscard]] Profile profileOf(const SkylineStroke& stroke, const Lens& lens, const Outlook& outlook,
                                const Grid<float>& heights);

} // namespace ridgeline::silhouette
