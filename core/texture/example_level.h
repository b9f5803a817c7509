#pragma once

#include "core/grid/random.h"
#include "core/numerics/kd_tree.h"
#include "core/texture/guides.h"
#include "core/texture/texels.h"

namespace ridgeline::texture {

/// The padding around an `ExampleLevel`, in cells, so that a neighbourhood fits around any coherent candidate.
constexpr int examplePadding = windowReach + 1;

/// How much each term of the relief counts in a match. All are 0 where there is no terrain.
using ReliefWeights = std::array<float, Guide::reliefTerms>;

/// The cost of copying from a cell with the guide `offered` where `wanted` is asked for. A small admixture of another
/// class costs next to nothing.
[[nodiscard]] inline float mismatch(const Guide& wanted, const Guide& offered, const ReliefWeights& weights)
{
    int classes = 0;
    for (int term = 0; term < mostClasses; ++term)
        classes += std::abs(wanted.terms[term] - offered.terms[term]);
    constexpr float classCost = 3;
    constexpr float wrongClassCost = 60; // above any seam's cost, or an island of a very different colour would vanish
    const float wrong = square(static_cast<float>(classes) / 510);
    float cost = classCost * wrong + wrongClassCost * square(square(wrong)) * wrong;
    for (int term = 0; term < Guide::reliefTerms; ++term)
        cost += weights[term] * square(static_cast<float>(wanted.terms[Guide::firstRelief + term] -
                                                          offered.terms[Guide::firstRelief + term]) /
                                       255);
    return cost;
}

/// One level of a photograph's pyramid, ready to be searched and copied from. Its grids are padded by `examplePadding`.
class ExampleLevel {
public:
    /// `coarser` is the next level's colours, unpadded. The finest level has no guides, and cannot be searched.
    ExampleLevel(const Grid<Texel>& own, const Grid<Texel>& coarser, const Classes& ownClasses,
                 const Grid<Guide>& offered);

    /// Searches the k-d tree of the wanted guide's main class for a cell whose neighbourhood is like `summary`.
    /// Negative if the class has no cells.
    [[nodiscard]] int search(const NeighbourhoodSummary& summary, const Guide& wanted, const ReliefWeights& weights,
                             Random random) const;

    /// The cells of a class, which is counted from 0. Cells that are close in the photograph are close in the list.
    [[nodiscard]] std::span<const int> cellsOf(int landClass) const { return cells_[landClass]; }

    [[nodiscard]] bool isUsable(int cell) const { return cell >= 0 && classes[cell] > 0; }

    Grid<Texel> colours;
    Grid<Texel> blurred; ///< the next coarser level, upsampled
    Grid<Guide> guides;
    Classes classes;    ///< the main class of each cell. Cells with none are never copied
    float contrast = 1; ///< levels by which the colours usually differ from the blurred ones
    /// For each class, the mean mismatch of its own cells with a pure guide. It is subtracted from their costs, or only
    /// the purest few would be used.
    std::array<float, mostClasses> impurity{};

private:
    static constexpr int featureCount = std::tuple_size_v<NeighbourhoodSummary> + 1 + Guide::reliefTerms;

    [[nodiscard]] std::array<float, featureCount> featuresOf(const NeighbourhoodSummary& summary, const Guide& guide,
                                                             int landClass) const;

    std::array<std::vector<int>, mostClasses> cells_;
    /// For each class, two k-d trees: [0] without the relief terms, and [1] with them.
    std::array<std::array<std::optional<KdTree>, 2>, mostClasses> trees_;
};

} // namespace ridgeline::texture
