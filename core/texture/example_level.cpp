#include "core/texture/example_level.h"

#include "core/grid/parallel.h"

namespace ridgeline::texture {
namespace {

constexpr std::size_t mostListed = 12'000; ///< the most cells that are listed for one class
constexpr int blockSide = 4;               ///< rows that are listed together, to keep close cells close
constexpr float slack = 6;                 ///< how approximate a search may be: see `KdTree::nearest`

// Scales in the k-d tree's feature space, whose unit is the level's contrast.
constexpr float queryJitter = 1;
constexpr float classWeight = 6;
constexpr float reliefWeight = 8;

template <class T>
Grid<T> padded(const Grid<T>& grid)
{
    return grid.cropped(grid.bounds().grown(examplePadding));
}

/// The cells that are mostly of a class or, if the class only occurs in specks, the cells that have most of it.
std::vector<int> listCells(const Grid<Guide>& guides, const Classes& usable, int landClass)
{
    int purest = 0;
    for (int cell = 0; cell < guides.count(); ++cell)
        purest = std::max(purest, usable[cell] ? guides[cell].terms[landClass] : 0);
    std::vector<int> cells;
    for (int top = 0; top < guides.height() && purest > 0; top += blockSide)
        for (int x = 0; x < guides.width(); ++x)
            for (int y = top; y < std::min(top + blockSide, guides.height()); ++y)
                if (usable(x, y) && 2 * guides(x, y).terms[landClass] >= purest)
                    cells.push_back(guides.indexOf(x, y));
    if (cells.size() <= mostListed)
        return cells;
    std::vector<int> sample(mostListed);
    for (std::size_t index = 0; index < mostListed; ++index)
        sample[index] = cells[index * cells.size() / mostListed];
    return sample;
}

} // namespace

ExampleLevel::ExampleLevel(const Grid<Texel>& own, const Grid<Texel>& coarser, const Classes& ownClasses,
                           const Grid<Guide>& offered)
    : colours(padded(own)), blurred(padded(upsampleTexels(coarser, own.size()))), guides(padded(offered)),
      classes(colours.size())
{
    classes.paste(ownClasses, examplePadding, examplePadding);
    double sum = 0;
    int count = 0;
    for (int cell = 0; cell < colours.count(); ++cell)
        if (isUsable(cell)) {
            sum += std::abs(colours[cell][1] - blurred[cell][1]);
            ++count;
        }
    contrast = 1 + static_cast<float>(sum / std::max(count, 1));
    if (guides.empty())
        return;
    parallelFor(mostClasses, [&](int landClass) {
        const std::vector<int>& cells = cells_[landClass] = listCells(guides, classes, landClass);
        Guide pure{};
        pure.terms[landClass] = 255;
        for (const int cell : cells)
            impurity[landClass] += mismatch(pure, guides[cell], {}) / static_cast<float>(cells.size());
        for (int relief = 0; relief < 2 && !cells.empty(); ++relief) {
            Grid<float> points({featureCount - (relief == 0 ? Guide::reliefTerms : 0), static_cast<int>(cells.size())});
            for (int row = 0; row < points.height(); ++row)
                std::copy_n(featuresOf(summarise(colours, cells[row]), guides[cells[row]], landClass).begin(),
                            points.width(), points.row(row));
            trees_[landClass][relief].emplace(std::move(points));
        }
    });
}

std::array<float, ExampleLevel::featureCount> ExampleLevel::featuresOf(const NeighbourhoodSummary& summary,
                                                                       const Guide& guide, int landClass) const
{
    std::array<float, featureCount> features{};
    auto* next = std::ranges::transform(summary, features.begin(), [&](float term) { return term / contrast; }).out;
    *next++ = classWeight * static_cast<float>(guide.terms[landClass]) / 255;
    for (int term = 0; term < Guide::reliefTerms; ++term)
        *next++ = reliefWeight * static_cast<float>(guide.terms[Guide::firstRelief + term]) / 255;
    return features;
}

int ExampleLevel::search(const NeighbourhoodSummary& summary, const Guide& wanted, const ReliefWeights& weights,
                         Random random) const
{
    const int landClass = wanted.mainClass();
    if (cells_[landClass].empty())
        return -1;
    // Uniform ground makes the same query everywhere, and the same few answers would form a lattice, so the query is
    // jittered.
    auto features = featuresOf(summary, wanted, landClass);
    for (int term = 0; term < featureCount; ++term)
        features[term] += queryJitter * random.at(term).centred();
    std::array<int, 4> rows{};
    const std::span found =
        trees_[landClass][weights != ReliefWeights{} ? 1 : 0]->nearest(features.data(), rows, slack);
    return cells_[landClass][found[random.below(static_cast<int>(found.size()))]];
}

} // namespace ridgeline::texture
