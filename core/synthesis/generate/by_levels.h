#pragma once

#include "core/synthesis/generate/base_terrain.h"

namespace ridgeline {

struct ByLevelsOptions {
    const KeptGround* kept = nullptr; ///< null for a whole new terrain
    Rect window;                      ///< the cells to make
    bool coloured = false;
    bool drains = false; ///< whether to breach small hollows too, because no later step will
};

/// Runs the multiscale engine over the base terrain, within the window. A cell's value is bit-identical in any window.
///
/// The levels down to a quarter of the resolution are synthesised whole. The last of them, called the plan, gets the
/// steps that need the whole map: octave balance, the strokes' prominence and drainage. The two finer levels are
/// synthesised only around the window.
[[nodiscard]] Landscape synthesiseByLevels(const BaseTerrain& baseTerrain, const LayoutInputs& inputs,
                                           std::span<const StyleRegion> styleRegions, const ByLevelsOptions& options,
                                           Random random, const Progress& progress = {});

} // namespace ridgeline
