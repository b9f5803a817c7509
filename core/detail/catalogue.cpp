#include "core/detail/catalogue.h"

#include "core/detail/chaikin.h"
#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"

#include <nanoflann.hpp>

namespace ridgeline::detail {
namespace {

constexpr int mostEntries = 40'000;
constexpr int fewestCells = 24; ///< along a side of the coarse level, if a finer level can give that
constexpr std::size_t leafSize = 24;
/// A branch is passed over unless it could be this many times closer, in squared distance. A near exact search takes
/// twice as long, and looks no better.
constexpr float slack = 1000;
constexpr int dimensions = std::tuple_size_v<Shape::Terms>;

/// The entries as nanoflann asks for them, under its names.
struct Points {
    const std::vector<Catalogue::Entry>& entries;

    // NOLINTBEGIN(readability-identifier-naming)
    [[nodiscard]] std::size_t kdtree_get_point_count() const { return entries.size(); }
    [[nodiscard]] float kdtree_get_pt(std::size_t index, std::size_t term) const
    {
        return entries[index].shape.terms[term];
    }
    template <class Box>
    bool kdtree_get_bbox(Box& /*box*/) const
    {
        return false;
    }
    // NOLINTEND(readability-identifier-naming)
};

/// Evenly over the whole example, where there are too many.
std::vector<Catalogue::Entry> listBlocks(const Grid<float>& coarse, float cellSize, const Mask& voids)
{
    const Size places{coarse.width() - blockSide + 1, coarse.height() - blockSide + 1};
    const double step = std::max(1.0, static_cast<double>(places.width) * places.height / mostEntries);
    std::vector<Catalogue::Entry> entries;
    for (int index = 0; index * step < places.width * places.height; ++index) {
        const auto place = static_cast<int>(index * step);
        const int left = place % places.width;
        const int top = place / places.width;
        bool surveyed = true;
        for (int cell = 0; cell < dimensions && !voids.empty(); ++cell)
            surveyed &= voids(left + cell % blockSide, top + cell / blockSide) == 0;
        if (surveyed)
            entries.push_back({shapeAt(coarse, left, top, cellSize), left, top});
    }
    return entries;
}

} // namespace

class Catalogue::Tree {
public:
    explicit Tree(const std::vector<Entry>& entries) : points_{entries}, index_(dimensions, points_, {leafSize}) {}

    [[nodiscard]] std::uint32_t nearest(const Shape::Terms& terms) const
    {
        std::uint32_t found = 0;
        float distance = 0;
        nanoflann::KNNResultSet<float, std::uint32_t> result(1);
        result.init(&found, &distance);
        index_.findNeighbors(result, terms.data(), nanoflann::SearchParams(0, slack));
        return found;
    }

private:
    Points points_;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Adaptor<float, Points>, Points, dimensions> index_;
};

int halvingsBetween(double surveyCellSize, double cellSize)
{
    return static_cast<int>(std::lround(std::log2(cellSize / surveyCellSize)));
}

Catalogue::Catalogue(const DetailExample& example, double cellSize, int levels)
{
    const Grid<float>& survey = example.terrain.heights;
    int halvings = std::clamp(halvingsBetween(example.terrain.cellSize, cellSize), 0, 16);
    while (halvings > 0 && survey.size().shorter() >> (halvings + levels) < fewestCells)
        --halvings;
    const int factor = 1 << (halvings + levels);
    const Rect whole{0, 0, survey.width() / factor * factor, survey.height() / factor * factor};
    const Grid<float> fine = reduce(survey.cropped(whole), 1 << halvings);
    const auto coarseCell = static_cast<float>(example.terrain.cellSize * factor);

    entries_ = listBlocks(reduce(fine, 1 << levels), coarseCell, anyInBlocks(example.voids, factor));
    if (entries_.empty())
        throw Error(example.name + ": has too many voids to take detail from");
    detail_ = mapCells([&](float metres) { return metres / coarseCell; }, detailOf(fine, levels));
    tree_ = std::make_unique<Tree>(entries_);
}

Catalogue::~Catalogue() = default;

const Catalogue::Entry& Catalogue::match(const Shape::Terms& terms) const
{
    return entries_[tree_->nearest(terms)];
}

void Catalogue::keepOnlyScale()
{
    detail_ = mapCells([](float variance) { return std::sqrt(std::max(variance, 0.0F)); },
                       blur(mapCells(square, detail_), 2));
}

} // namespace ridgeline::detail
