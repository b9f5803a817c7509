#pragma once

#include "core/synthesis/multiscale/stack.h"

// The exemplar graph of Han, Risser, Ramamoorthi and Grinspun, "Multiscale texture synthesis", 2008. Here its links are
// found automatically, by comparing the examples.
namespace ridgeline::multiscale {

/// Says that one example's finest level looks like a coarser level of another, or of itself. The levels under that one
/// can then stand for the detail that the first lacks.
struct Link {
    int to = 0;
    int level = 0;    ///< the level of stack `to`; 0 if there is no link
    float gain = 1;   ///< metres of the first example to one of the other
    float misfit = 0; ///< mean error of the best matches there, discounted if the link gives more levels
};

/// The best link from each stack. A finer survey at its true scale is preferred to one that merely looks alike.
[[nodiscard]] std::vector<Link> linkStacks(std::span<const Stack* const> stacks);

/// The source of each level of a terrain whose cells are `magnification` times as fine as those of stack `first`.
/// Coarse levels come from that stack, and finer ones from wherever the links lead. Gains convert to metres of `first`.
[[nodiscard]] std::vector<LevelSource> levelSourcesOf(std::span<const Stack* const> stacks, std::span<const Link> links,
                                                      int first, int magnification);

} // namespace ridgeline::multiscale
