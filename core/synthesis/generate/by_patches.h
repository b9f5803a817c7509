#pragma once

#include "core/synthesis/generate/base_terrain.h"

namespace ridgeline {

/// How to restore the roughness that resampling and blending take from the patches.
enum class Roughness {
    Measured, ///< by gains measured against the example
    Usual,    ///< by fixed gains, where the new ground is too small a sample to measure
};

/// Runs the patch engine for each style, and returns the detail to add to the base terrain, in metres.
///
/// Each style covers its own ground and a little beyond. Since all follow one guide they agree on the large forms, and
/// where they meet only their detail has to be mixed, at full strength.
[[nodiscard]] Grid<float> synthesiseByPatches(const BaseTerrain& baseTerrain, const Strokes& strokes,
                                              std::span<const StyleRegion> styleRegions, Roughness roughness,
                                              Random random, const Progress& progress = {});

} // namespace ridgeline
