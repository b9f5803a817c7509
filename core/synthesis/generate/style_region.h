#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/multiscale/level_source.h"

#include <optional>

namespace ridgeline {

namespace catchments {
struct Source;
}
namespace patch {
struct Source;
}

/// One style's part of a terrain, with all that is needed to make it.
/// An example is used cell for cell, whatever their sizes, with its heights scaled so that its slopes stay.
struct StyleRegion {
    int style = 0;
    const Exemplar* exemplar = nullptr;
    float gain = 1;          ///< metres of the terrain to one of the example
    float magnification = 1; ///< cells of the terrain along one of the example
    Grid<float> share;       ///< the style's blend weight, on the strokes' coarse grid
    /// On the strokes' coarse grid: the cells whose statistics are compared with the example's. They are the land that
    /// belongs mostly to this style, without stamps.
    Mask sampleMask;
    /// The source of patches: for the patch engine, or for the multiscale engine's glued guide. Otherwise null.
    const patch::Source* source = nullptr;
    const catchments::Source* catchments = nullptr;    ///< for the patch engine
    std::vector<multiscale::LevelSource> levelSources; ///< by level, for the multiscale engine
    std::optional<float> middle; ///< metres: the style's median height over the whole terrain, in a local edit

    /// Metres of the example: how far ridges and valleys stand from the ground around, at the terrain's cells.
    [[nodiscard]] float localRelief() const { return exemplar->localRelief * std::pow(magnification, -0.7F); }
};

} // namespace ridgeline
