#pragma once

#include "core/synthesis/groundwork.h"

#include <functional>

namespace ridgeline {

struct GrowOptions {
    const KeptGround* kept = nullptr; ///< null for a whole new terrain
    bool coloured = false;            ///< for the multiscale engine only
    std::function<void(HeightField)> onDraft;
    Rect window; ///< the cells to return, of a brief that `growsInParts`; empty for all
};

/// Whether a window can be made without the rest at full resolution. Shores, pins, stamps and wrapping need all of it.
[[nodiscard]] bool growsInParts(const Brief& brief);

/// What a brief asks for: groundwork, then patches or levels, then shores, drainage and pins.
/// Kept ground that has no freedom keeps its bits. If the brief wraps, the result has yet to be folded.
[[nodiscard]] Landscape grow(const Brief& brief, std::span<const Territory> territories, const GrowOptions& options,
                             Random random, const Progress& progress = {});

} // namespace ridgeline
