#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

#include <limits>

namespace ridgeline {

struct DiffusionOptions {
    /// The distance in cells over which a value decays to about a third (1/e). Infinity gives Laplace's equation.
    float reach = std::numeric_limits<float>::infinity();
    float tolerance = 1e-4F; ///< the share of the first residual at which to stop
};

struct Diffusion {
    Grid<float> values;
    int cycles = 0; ///< the number of V-cycles taken, which does not grow with the grid
};

/// Spreads the values of the fixed cells over all others, like a membrane with free edges: lap u = u / reach².
/// With no fixed cell the result is 0.
///
/// Conjugate gradients, preconditioned by a multigrid V-cycle. Each coarser operator is the Galerkin product of the
/// finer, so a fixed line one cell wide is still felt on the coarsest grid.
[[nodiscard]] Diffusion diffuse(const Grid<float>& values, const Mask& fixed, const DiffusionOptions& options = {},
                                const Progress& progress = {});

} // namespace ridgeline
