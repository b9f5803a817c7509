#include "core/synthesis/controls/wrapping.h"

#include "core/grid/blur.h"

namespace ridgeline {
namespace {

/// Where the two versions of one row or column are on the padded grid, and how much the second counts.
struct FoldPair {
    int own = 0;
    int other = 0;
    float share = 0;
};

std::vector<FoldPair> foldPairsAlong(int cells, int period, int margin, int zone)
{
    std::vector<FoldPair> pairs;
    for (int cell = 0; cell < cells; ++cell) {
        const int at = cell % period;
        const int fromEdge = std::min(at, period - 1 - at);
        const int other = fromEdge >= zone ? at : at < zone ? at + period : at - period;
        const auto width = static_cast<float>(zone);
        pairs.push_back({at + margin, other + margin, smoothstep(width, -width, static_cast<float>(fromEdge) + 0.5F)});
    }
    return pairs;
}

} // namespace

Wrapping::Wrapping(Size map)
    : map_(map), period_{map.width / 2 * 2, map.height / 2 * 2}, margin_(std::min(96, period_.shorter() / 2))
{
}

template <class Mix>
Grid<float> Wrapping::foldBy(const Grid<float>& padded, int zone, Mix mix) const
{
    const std::vector<FoldPair> columns = foldPairsAlong(map_.width, period_.width, margin_, zone);
    const std::vector<FoldPair> rows = foldPairsAlong(map_.height, period_.height, margin_, zone);
    return tabulate(map_, [&](int x, int y) {
        const auto along = [&, column = columns[x]](int row) {
            return mix(padded(column.own, row), padded(column.other, row), column.share);
        };
        return mix(along(rows[y].own), along(rows[y].other), rows[y].share);
    });
}

Grid<float> Wrapping::fold(Grid<float> padded) const
{
    if (!wraps())
        return padded;
    return foldBy(padded, margin_ / 2, [](float own, float other, float share) { return own + share * (other - own); });
}

Landscape Wrapping::fold(Landscape padded) const
{
    if (!wraps())
        return padded;
    return {{fold(std::move(padded.terrain.heights)), padded.terrain.cellSize},
            filterChannels(padded.colours, [&](Grid<float> channel) { return fold(std::move(channel)); })};
}

Grid<float> Wrapping::reconcileDetail(Grid<float> padded) const
{
    if (!wraps())
        return padded;
    // Wide forms fade slowly, or the fade would be a slope of its own.
    Grid<float> wide = blur(padded, static_cast<float>(margin_) / 18);
    addTo(padded, wide, -1);
    Grid<float> folded = foldBy(padded, margin_ / 6, [](float own, float other, float share) {
        return (own + share * (other - own)) / length({share, 1 - share});
    });
    addTo(folded, fold(std::move(wide)));
    return unfold(folded);
}

std::vector<Vec2> Wrapping::copiesOf(Vec2 cell) const
{
    if (!wraps())
        return {cell};
    std::vector<Vec2> copies;
    for (const int down : {0, -1, 1})
        for (const int across : {0, -1, 1})
            copies.push_back(cell + cellCentre(margin_ + across * period_.width, margin_ + down * period_.height));
    return copies;
}

} // namespace ridgeline
