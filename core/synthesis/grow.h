#pragma once

#include "core/synthesis/groundwork.h"

#include <functional>

namespace ridgeline {

struct GrowOptions {
    const KeptGround* kept = nullptr; ///< null for a whole new terrain
    std::function<void(HeightField)> onDraft;
};

/// The heights that a brief asks for: groundwork, then patches, then shores, drainage and pins.
/// Kept ground that has no freedom keeps its bits. If the brief wraps, the result has yet to be folded.
[[nodiscard]] Grid<float> grow(const Brief& brief, std::span<const Territory> territories, const GrowOptions& options,
                               Random random, const Progress& progress = {});

} // namespace ridgeline
