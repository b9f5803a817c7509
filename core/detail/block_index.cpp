#include "core/detail/block_index.h"

#include "core/detail/chaikin.h"
#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"

namespace ridgeline::detail {
namespace {

constexpr int mostEntries = 40'000;
constexpr int fewestCells = 24; ///< the least side of the coarse level; finer levels are used to reach it
/// The k-d tree search skips a branch unless it could be this many times closer, in squared distance. A nearly exact
/// search takes twice as long, and looks no better.
constexpr float slack = 1000;
constexpr int dimensions = std::tuple_size_v<Shape::Terms>;

/// The example's blocks that are free of voids, with their shapes. If there are too many, they are sampled evenly.
std::vector<BlockIndex::Entry> listBlocks(const DecomposedExample& levels, const std::string& name)
{
    const Grid<float>& coarse = levels.coarse.heights;
    const Mask& voids = levels.voids;
    const Size places{coarse.width() - blockSide + 1, coarse.height() - blockSide + 1};
    const double step = std::max(1.0, static_cast<double>(places.width) * places.height / mostEntries);
    std::vector<BlockIndex::Entry> entries;
    for (int index = 0; index * step < places.width * places.height; ++index) {
        const auto place = static_cast<int>(index * step);
        const int left = place % places.width;
        const int top = place / places.width;
        bool surveyed = true;
        for (int cell = 0; cell < dimensions && !voids.empty(); ++cell)
            surveyed &= voids(left + cell % blockSide, top + cell / blockSide) == 0;
        if (surveyed)
            entries.push_back({{}, left, top});
    }
    if (entries.empty())
        throw Error(phrase("%1: has too many voids to take detail from", name));
    parallelFor(static_cast<int>(entries.size()), [&](int index) {
        BlockIndex::Entry& entry = entries[index];
        entry.shape = shapeAt(coarse, entry.left, entry.top, static_cast<float>(levels.coarse.cellSize));
    });
    return entries;
}

} // namespace

int halvingsBetween(double surveyCellSize, double cellSize)
{
    return static_cast<int>(std::lround(std::log2(cellSize / surveyCellSize)));
}

DecomposedExample decomposeExample(const DetailExample& example, double cellSize, int levels)
{
    const Grid<float>& survey = example.terrain.heights;
    int halvings = std::clamp(halvingsBetween(example.terrain.cellSize, cellSize), 0, 16);
    while (halvings > 0 && survey.size().shorter() >> (halvings + levels) < fewestCells)
        --halvings;
    const int factor = 1 << (halvings + levels);
    const Rect whole{0, 0, survey.width() / factor * factor, survey.height() / factor * factor};
    const Grid<float> fine = reduce(survey.cropped(whole), 1 << halvings);
    const auto coarseCell = static_cast<float>(example.terrain.cellSize * factor);

    return {{reduce(fine, 1 << levels), coarseCell},
            anyInBlocks(example.voids, factor),
            mapCells([&](float metres) { return metres / coarseCell; }, detailOf(fine, levels))};
}

BlockIndex::BlockIndex(DecomposedExample levels, const std::string& name)
    : detail_(std::move(levels.detail)), entries_(listBlocks(levels, name)),
      tree_(tabulate({dimensions, static_cast<int>(entries_.size())},
                     [&](int term, int entry) { return entries_[entry].shape.terms[term]; }))
{
}

const BlockIndex::Entry& BlockIndex::match(const Shape::Terms& terms) const
{
    return entries_[tree_.nearest(terms.data(), slack)];
}

void BlockIndex::keepOnlyScale()
{
    detail_ = mapCells([](float variance) { return std::sqrt(std::max(variance, 0.0F)); },
                       blur(mapCells(square, detail_), 2));
}

} // namespace ridgeline::detail
