#pragma once

#include "core/synthesis/catchments/following.h"
#include "core/synthesis/generate/base_terrain.h"

namespace ridgeline {

/// Covers the ground with catchments and then patches of each style, and returns the detail to add to the base terrain,
/// in metres.
///
/// Each style covers its own ground and a little beyond. Since all follow one guide they agree on the large forms, and
/// where they meet only their detail has to be mixed, at full strength.
[[nodiscard]] Grid<float> synthesiseByPatches(const BaseTerrain& baseTerrain, const Strokes& strokes,
                                              std::span<const StyleRegion> styleRegions,
                                              catchments::Following following, Random random,
                                              const Progress& progress = {});

} // namespace ridgeline
