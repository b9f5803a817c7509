#pragma once

#include "core/synthesis/generate/base_terrain.h"

namespace ridgeline {

struct ByLevelsOptions {
    const KeptGround* kept = nullptr; ///< null for a whole new terrain
    Rect window;                      ///< the cells to make
    bool coloured = false;
    bool drains = false; ///< whether to open the small hollows too, since no later step will
};

/// The multiscale engine's terrain over the baseTerrain, within the window. Its cells have the same bits in any window.
///
/// The levels down to a quarter of the resolution are made whole. The last of them is the plan: it gets the example's
/// balance of forms, the strokes' prominence and its rivers. The two finer levels are made only around the window.
[[nodiscard]] Landscape synthesiseByLevels(const BaseTerrain& baseTerrain, const LayoutInputs& inputs,
                                           std::span<const StyleRegion> styleRegions, const ByLevelsOptions& options,
                                           Random random, const Progress& progress = {});

} // namespace ridgeline
