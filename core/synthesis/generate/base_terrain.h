#pragma once

#include "core/synthesis/guide/emphasis.h"
#include "core/synthesis/local_edit/kept_ground.h"
#include "core/synthesis/valleys/breach.h"

namespace ridgeline {

/// The large forms with every control met, on the terrain's cells. Both engines add their detail to it.
struct BaseTerrain {
    HeightField draft;   ///< the large forms on the coarse grid, as a preview
    Grid<float> heights; ///< stamps and kept ground are there in full detail, and the land runs on under the water
    Mask empty;          ///< the ground that patches must cover
    /// The share of a change that each cell takes: 0 in stamps and kept ground. Empty means 1 everywhere.
    Grid<float> freedom;
    Water water; ///< with a level for every body
    /// On the strokes' coarse grid: the metres that ridges are to stand above their feet. Empty if none has a height.
    Grid<float> ridgeHeights;
    BreachOptions drainage;                  ///< how the draft was drained
    std::optional<guide::Emphasis> emphasis; ///< if the inputs ask for any; `heights` then has it
    Mask dammed; ///< on the strokes' coarse grid: kept ground in which the rivers end for now; may be empty
};

/// `kept` is null for a whole new terrain, whose sea is then at 0 m unless a pin says otherwise.
[[nodiscard]] BaseTerrain buildBaseTerrain(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                                           const KeptGround* kept, Random random, const Progress& progress = {});

} // namespace ridgeline
