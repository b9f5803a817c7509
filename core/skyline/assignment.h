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
    std::vector<int> options; ///< for each stroke
    float cost = 0;
    bool optimal = true; ///< false if the search ran out of steps first
};

/// The cheapest choice of one option for each stroke such that every two agree, by branch and bound.
///
/// Each stroke's costs must rise, and its last option must agree with everything: it stands for no match at all.
/// `agree` gets the earlier stroke first. A choice strikes what it rules out from the later lists, and the bound is the
/// sum of the cheapest that are left. After `mostSteps` calls of `agree`, the best choice so far is the answer.
[[nodiscard]] Assignment assign(const std::vector<std::vector<float>>& costs,
                                const std::function<bool(Pick, Pick)>& agree, int mostSteps = 60'000);

} // namespace ridgeline::skyline
