#pragma once

#include <functional>
#include <vector>

namespace ridgeline::skyline {

/// One of a stroke's options.
struct Pick {
    int stroke = 0;
    int option = 0;
};

struct Assignment {
    std::vector<int> options; ///< the option chosen for each stroke
    float cost = 0;
    bool optimal = true; ///< false if the search ran out of steps first
};

/// The cheapest choice of one option for each stroke such that every two agree, by branch and bound.
///
/// Each stroke's costs must be in ascending order, and its last option, which stands for no match, must agree with
/// everything. `agree` gets the earlier stroke first. Each choice eliminates the options of later strokes that disagree
/// with it, and the lower bound is the sum of the cheapest that remain. After `mostSteps` calls of `agree`, the best
/// assignment so far is returned.
[[nodiscard]] Assignment assign(const std::vector<std::vector<float>>& costs,
                                const std::function<bool(Pick, Pick)>& agree, int mostSteps = 60'000);

} // namespace ridgeline::skyline
