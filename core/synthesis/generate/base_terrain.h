#pragma once

#include "core/synthesis/generate/breach.h"
#include "core/synthesis/local_edit/kept_ground.h"

namespace ridgeline {

/// The large forms with every control met, on the terrain's cells: what patches are laid over.
struct BaseTerrain {
    HeightField draft;   ///< the same on the coarse grid, to show meanwhile
    Grid<float> heights; ///< stamps and kept ground are there in full detail, and the land runs on under the water
    Mask empty;          ///< the ground that patches must cover
    Grid<float> freedom; ///< how much of a change each cell takes: none in stamps and kept ground. Empty for all of it
    Water water;         ///< with every level settled
    BreachOptions drainage; ///< how the draft was drained
};

/// `kept` is null for a whole new terrain, whose sea is then at 0 m unless a pin says otherwise.
[[nodiscard]] BaseTerrain buildBaseTerrain(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                                           const KeptGround* kept, Random random, const Progress& progress = {});

} // namespace ridgeline
