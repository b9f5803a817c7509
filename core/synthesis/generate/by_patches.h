#pragma once

#include "core/synthesis/generate/base_terrain.h"

namespace ridgeline {

/// How the roughness that patching wears off is put back.
enum class Roughness {
    Measured, ///< against the example
    Usual,    ///< by the usual gains, where the new ground is too small a sample
};

/// What patches of each styleRegion's example add to the baseTerrain, in metres.
///
/// Each style covers its own ground and a little beyond. Since all follow one guide they agree on the large forms, and
/// where they meet only their detail has to be mixed, at full strength.
[[nodiscard]] Grid<float> synthesiseByPatches(const BaseTerrain& baseTerrain, const Strokes& strokes,
                                              std::span<const StyleRegion> styleRegions, Roughness roughness,
                                              Random random, const Progress& progress = {});

} // namespace ridgeline
