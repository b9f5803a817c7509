#pragma once

#include "core/skyline/crest.h"
#include "core/skyline/skylines.h"

namespace ridgeline::skyline {

/// Where the crest of every stroke goes on the map, decided before any ground is moved.
struct Plan {
    std::vector<PolarCamera> cameras; ///< one for each view
    std::vector<Crest> crests;        ///< view by view, and from front to back in each
    std::vector<ViewReport> reports;
    Mask held;      ///< ground that must not move: `SkylineOptions::held`, and the cells under each eye
    int factor = 1; ///< terrain cells along a side of one coarse cell, on which broad changes are worked out
};

/// Repairs and orders the strokes, and matches those of all views to features together.
[[nodiscard]] Plan planSkylines(const HeightField& terrain, std::span<const View> views, const SkylineOptions& options,
                                const Progress& progress = {});

} // namespace ridgeline::skyline
