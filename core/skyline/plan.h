#pragma once

#include "core/skyline/crest.h"
#include "core/skyline/skylines.h"

namespace ridgeline::skyline {

/// Where every stroke goes.
struct Plan {
    std::vector<PolarCamera> cameras; ///< for each view
    std::vector<Crest> crests;        ///< view by view, and from front to back in each
    std::vector<ViewReport> reports;
    Mask held;      ///< the options' held ground, and that under each eye
    int factor = 1; ///< cells along one of the coarse grid on which broad changes are worked out
};

/// Repairs and orders the strokes, and matches those of all views to features together.
[[nodiscard]] Plan planSkylines(const HeightField& terrain, std::span<const View> views, const SkylineOptions& options,
                                const Progress& progress = {});

} // namespace ridgeline::skyline
