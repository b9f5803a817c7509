#include "core/skyline/assignment.h"

#include <algorithm>
#include <limits>

namespace ridgeline::skyline {
namespace {

class Search {
public:
    Search(const std::vector<std::vector<float>>& costs, const std::function<bool(Pick, Pick)>& agree, int mostSteps)
        : costs_(costs), agree_(agree), stepsLeft_(mostSteps)
    {
    }

    Assignment run() &&
    {
        branch(std::vector<int>(costs_.size()), 0);
        return std::move(best_);
    }

private:
    /// Whether an option agrees with the options already chosen for stroke `from` and those after it.
    bool fits(Pick pick, int from)
    {
        if (pick.option + 1 == std::ssize(costs_[pick.stroke]))
            return true;
        for (int stroke = from; stroke < std::ssize(chosen_); ++stroke) {
            --stepsLeft_;
            if (chosen_[stroke] + 1 < std::ssize(costs_[stroke]) && !agree_({stroke, chosen_[stroke]}, pick))
                return false;
        }
        return true;
    }

    /// Tries each option of the next stroke. `cheapest` has, for each stroke, the first option that agrees with all
    /// choices but the latest, and `spent` is the cost of the choices so far.
    void branch(std::vector<int> cheapest, float spent)
    {
        const auto next = static_cast<int>(chosen_.size());
        float rest = 0;
        for (int stroke = next; stroke < std::ssize(costs_); ++stroke) {
            for (int from = std::max(next - 1, 0); !fits({stroke, cheapest[stroke]}, from); from = 0)
                ++cheapest[stroke];
            rest += stroke == next ? 0 : costs_[stroke][cheapest[stroke]];
        }
        if (next == std::ssize(costs_)) {
            best_.options = chosen_;
            best_.cost = spent;
            return;
        }
        for (int option = cheapest[next]; option < std::ssize(costs_[next]); ++option) {
            if (spent + costs_[next][option] + rest >= best_.cost)
                return;
            if (stepsLeft_ <= 0 && !best_.options.empty()) {
                best_.optimal = false;
                return;
            }
            if (option == cheapest[next] || fits({next, option}, 0)) {
                chosen_.push_back(option);
                branch(cheapest, spent + costs_[next][option]);
                chosen_.pop_back();
            }
        }
    }

    const std::vector<std::vector<float>>& costs_;
    const std::function<bool(Pick, Pick)>& agree_;
    int stepsLeft_;
    std::vector<int> chosen_;
    Assignment best_{{}, std::numeric_limits<float>::infinity()};
};

} // namespace

Assignment assign(const std::vector<std::vector<float>>& costs, const std::function<bool(Pick, Pick)>& agree,
                  int mostSteps)
{
    return Search(costs, agree, mostSteps).run();
}

} // namespace ridgeline::skyline
