#pragma once

#include "core/synthesis/generate/base_terrain.h"

#include <functional>

namespace ridgeline {

struct GenerateOptions {
    const KeptGround* kept = nullptr; ///< null for a whole new terrain
    bool coloured = false;            ///< for the multiscale engine only
    std::function<void(HeightField)> onDraft;
    Rect window; ///< the cells to return, if `canGenerateWindows` holds; empty for all
};

/// Whether a window can be made without the rest at full resolution. Shores, pins, stamps and wrapping need all of it.
[[nodiscard]] bool canGenerateWindows(const LayoutInputs& inputs);

/// Generates the terrain: first the base terrain, then either engine's detail, then shores, drainage and pins. Kept
/// ground outside the edit's blend band stays bit-identical. If the map wraps, the caller must fold the result.
[[nodiscard]] Landscape generateLayout(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                                       const GenerateOptions& options, Random random, const Progress& progress = {});

} // namespace ridgeline
