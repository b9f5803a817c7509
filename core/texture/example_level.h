#pragma once

#include "core/grid/random.h"
#include "core/numerics/kd_tree.h"
#include "core/texture/guides.h"
#include "core/texture/texels.h"

namespace ridgeline::texture {

/// Cells around a sheet, so that a window fits around any cell that a step can reach.
constexpr int sheetRim = windowReach + 1;

/// How much each term of the relief counts in a match. All are 0 where there is no terrain.
using ReliefWeights = std::array<float, Guide::reliefTerms>;

/// What it costs to meet one guide with another. A little of another class costs next to nothing.
[[nodiscard]] inline float mismatch(const Guide& wanted, const Guide& offered, const ReliefWeights& weights)
{
    int classes = 0;
    for (int term = 0; term < mostClasses; ++term)
        classes += std::abs(wanted.terms[term] - offered.terms[term]);
    constexpr float classCost = 3;
    constexpr float wrongClassCost = 60; // more than any seam, or an island of a very different colour would not take
    const float wrong = square(static_cast<float>(classes) / 510);
    float cost = classCost * wrong + wrongClassCost * square(square(wrong)) * wrong;
    for (int term = 0; term < Guide::reliefTerms; ++term)
        cost += weights[term] * square(static_cast<float>(wanted.terms[Guide::firstRelief + term] -
                                                          offered.terms[Guide::firstRelief + term]) /
                                       255);
    return cost;
}

/// One level of a photograph's pyramid, ready to be searched and copied from. Its grids have a rim.
class ExampleLevel {
public:
    /// `coarser` is the next level's colours, without a rim. The finest level has no guides, and cannot be searched.
    ExampleLevel(const Grid<Texel>& own, const Grid<Texel>& coarser, const Classes& ownClasses,
                 const Grid<Guide>& offered);

    /// A cell of about the wanted class that is like a neighbourhood, by the tree. Negative if the class has none.
    [[nodiscard]] int search(const Summary& summary, const Guide& wanted, const ReliefWeights& weights,
                             Random random) const;

    /// The cells of a class, counted from 0, with those that lie together in the photograph together.
    [[nodiscard]] std::span<const int> cellsOf(int landClass) const { return cells_[landClass]; }

    [[nodiscard]] bool offers(int cell) const { return cell >= 0 && classes[cell] > 0; }

    Grid<Texel> colours;
    Grid<Texel> blurred; ///< what the level above would give
    Grid<Guide> guides;
    Classes classes;    ///< the main one of each cell. Those with none are never copied
    float contrast = 1; ///< levels by which the colours usually differ from the blurred ones
    /// By class: the mismatch that its own cells have on average, which is forgiven. Or only its purest few would be
    /// used.
    std::array<float, mostClasses> impurity{};

private:
    static constexpr int featureCount = std::tuple_size_v<Summary> + 1 + Guide::reliefTerms;

    [[nodiscard]] std::array<float, featureCount> featuresOf(const Summary& summary, const Guide& guide,
                                                             int landClass) const;

    std::array<std::vector<int>, mostClasses> cells_;
    /// By class: with the relief and without.
    std::array<std::array<std::optional<KdTree>, 2>, mostClasses> trees_;
};

} // namespace ridgeline::texture
