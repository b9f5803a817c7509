#pragma once

#include "core/synthesis/strokes/strokes.h"

#include <optional>

namespace ridgeline::patch {

/// A place in the terrain that gets a patch.
struct Site {
    int x = 0;
    int y = 0;
    std::optional<FeatureKind> feature; ///< the kind of stroke that it lies on
    std::vector<Vec2> exits;            ///< where that stroke leaves the patch: offsets in radii, in order of angle

    [[nodiscard]] Vec2 centre() const { return cellCentre(x, y); }
};

/// Sites whose patches do not touch, so that they can be placed at once.
using Wave = std::vector<Site>;

/// The order of placement: breadth first along the strokes, then the remaining ground by how much of it is known.
/// Every cell lies within 0.85 radii of some site.
/// If only part of the terrain is empty, `toEmpty` gives each cell's distance from it, and other sites are left out.
[[nodiscard]] std::vector<Wave> schedulePatches(const Strokes& strokes, float radius, Random random,
                                                const Grid<float>& toEmpty = {}, const Progress& progress = {});

} // namespace ridgeline::patch
