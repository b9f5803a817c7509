#pragma once

#include "core/synthesis/generate/base_terrain.h"

#include <functional>

namespace ridgeline {

struct GenerateOptions {
    const KeptGround* kept = nullptr; ///< null for a whole new terrain
    bool coloured = false;            ///< for the multiscale engine only
    std::function<void(HeightField)> onDraft;
    Rect window; ///< the cells to return, of a inputs that `canGenerateWindows`; empty for all
};

/// Whether a window can be made without the rest at full resolution. Shores, pins, stamps and wrapping need all of it.
[[nodiscard]] bool canGenerateWindows(const LayoutInputs& inputs);

/// What a inputs asks for: baseTerrain, then patches or levels, then shores, drainage and pins.
/// Kept ground that has no freedom keeps its bits. If the inputs wraps, the result has yet to be folded.
[[nodiscard]] Landscape generateLayout(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                                       const GenerateOptions& options, Random random, const Progress& progress = {});

} // namespace ridgeline
