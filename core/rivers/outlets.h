#pragma once

#include "core/grid/progress.h"
#include "core/grid/random.h"
#include "core/rivers/leeway.h"

#include <functional>

namespace ridgeline::rivers {

struct OutletOptions {
    const Mask& water; ///< the terrain's level water; may be empty
    /// Works out how far the ground may move. It is called only if there is a hollow to open.
    std::function<Leeway()> leeway;
    Random random;
    /// What filling a hollow costs, against cutting away as much earth. A high cost keeps the valley behind a dam.
    float fillCost = 1;
};

/// Opens the hollows that a terrain has gained since `before`, or that have grown deeper. Each gets a valley along its
/// cheapest way out, and is silted up as far as that saves digging. One that has no way out within the leeway stays, to
/// hold a lake. Ground that is in none of those hollows and valleys keeps its bits.
void openNewHollows(HeightField& terrain, const Grid<float>& before, const OutletOptions& options,
                    const Progress& progress = {});

/// Gives each lake of level water a valley to run out by, unless it lies deep in a basin.
void openLakes(HeightField& terrain, const OutletOptions& options, const Progress& progress = {});

} // namespace ridgeline::rivers
