#include "core/skyline/assignment.h"

#include "core/grid/random.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

namespace ridgeline::skyline {
namespace {

struct Puzzle {
    Puzzle(int seed, int strokes, int mostOptions, float friendliness)
        : random(seed), chance(friendliness), costs(strokes)
    {
        for (int stroke = 0; stroke < strokes; ++stroke) {
            for (int option = random.at(0, stroke).below(mostOptions + 1); option > 0; --option)
                costs[stroke].push_back(random.at(1, stroke, option).uniform());
            std::ranges::sort(costs[stroke]);
            costs[stroke].push_back(2.5F);
        }
    }

    bool operator()(Pick a, Pick b) const
    {
        const auto isLast = [&](Pick pick) { return pick.option + 1 == std::ssize(costs[pick.stroke]); };
        return isLast(a) || isLast(b) || random.at(2, a.stroke, a.option, b.stroke, b.option).uniform() < chance;
    }

    /// Infinite if two of the options disagree.
    [[nodiscard]] float costOf(const std::vector<int>& options) const
    {
        float sum = 0;
        for (int stroke = 0; stroke < std::ssize(options); ++stroke) {
            sum += costs[stroke][options[stroke]];
            for (int earlier = 0; earlier < stroke; ++earlier)
                if (!(*this)({earlier, options[earlier]}, {stroke, options[stroke]}))
                    return std::numeric_limits<float>::infinity();
        }
        return sum;
    }

    [[nodiscard]] float leastByTryingAll() const
    {
        float least = std::numeric_limits<float>::infinity();
        std::vector<int> options(costs.size());
        for (std::size_t carry = 0; carry < options.size();) {
            least = std::min(least, costOf(options));
            for (carry = 0; carry < options.size() && ++options[carry] == std::ssize(costs[carry]); ++carry)
                options[carry] = 0;
        }
        return least;
    }

    Random random;
    float chance;
    std::vector<std::vector<float>> costs;
};

TEST(Assignment, EqualsExhaustiveSearch)
{
    for (int seed = 0; seed < 300; ++seed) {
        const Puzzle puzzle(seed, 1 + seed % 6, 5, 0.2F + 0.1F * static_cast<float>(seed % 8));
        const Assignment found = assign(puzzle.costs, puzzle);
        EXPECT_TRUE(found.optimal);
        EXPECT_NEAR(found.cost, puzzle.leastByTryingAll(), 1e-5) << "seed " << seed;
        EXPECT_NEAR(puzzle.costOf(found.options), found.cost, 1e-5) << "seed " << seed;
    }
}

TEST(Assignment, GivesASoundAnswerWithinItsStepsWhenTheBestIsTooHardToFind)
{
    const Puzzle puzzle(1, 30, 24, 0.8F);
    int steps = 0;
    const Assignment found = assign(
        puzzle.costs, [&](Pick a, Pick b) { return ++steps > 0 && puzzle(a, b); }, 20'000);
    EXPECT_FALSE(found.optimal);
    EXPECT_LT(steps, 25'000);
    EXPECT_NEAR(puzzle.costOf(found.options), found.cost, 1e-4);
}

} // namespace
} // namespace ridgeline::skyline
