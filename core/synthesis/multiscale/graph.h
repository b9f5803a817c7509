#pragma once

#include "core/synthesis/multiscale/stack.h"

// The similarity graph of Han, Risser, Ramamoorthi and Grinspun, "Multiscale texture synthesis", 2008, which is found
// here from the examples themselves.
namespace ridgeline::multiscale {

/// Says that one example's finest level looks like a coarser level of another, or of itself. The levels under that one
/// can then stand for the detail that the first lacks.
struct Link {
    int to = 0;
    int level = 0;    ///< of that stack; 0 if there is no link
    float gain = 1;   ///< metres of the first example to one of the other
    float misfit = 0; ///< of its windows against the nearest there, with a discount for a link that gives more levels
};

/// The best link from each stack. A finer survey at its true scale is preferred to one that merely looks alike.
[[nodiscard]] std::vector<Link> linkStacks(std::span<const Stack* const> stacks);

/// What each level of a terrain is copied from, if its cells are `magnification` times as fine as the first stack's:
/// that stack while it lasts, and then wherever the links lead. Gains are in metres of the first.
[[nodiscard]] std::vector<LevelSource> levelSourcesOf(std::span<const Stack* const> stacks, std::span<const Link> links,
                                                      int first, int magnification);

} // namespace ridgeline::multiscale
