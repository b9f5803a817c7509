#include "core/rivers/river_index.h"

#include "core/rivers/polyline.h"

#include "core/types/place.h"
#include <numeric>

namespace ridgeline::rivers {

RiverIndex::RiverIndex(const RiverNetwork& network, float margin)
    : map_(network.map), cellSize_(static_cast<float>(network.cellSize))
{
    for (const Reach& reach : network.reaches)
        for (std::size_t index = 0; index + 1 < reach.points.size(); ++index)
            pieces_.push_back({reach.points[index], reach.points[index + 1]});
    if (pieces_.empty())
        return;

    // A bucket is a cell of the network. They are filled by a counting sort.
    const auto forEachBucket = [&](const Piece& piece, auto visit) {
        const float reach = (1.5F * std::max(piece.from.width, piece.to.width) + margin) / cellSize_;
        const Rect near = cellAround(piece.from.cell)
                              .united(cellAround(piece.to.cell))
                              .grown(static_cast<int>(std::min(reach, 64.0F)) + 1)
                              .intersected(allOf(map_));
        for (int y = near.top; y < near.bottom; ++y)
            for (int x = near.left; x < near.right; ++x)
                visit(ends_(x, y));
    };
    ends_ = Grid<int>(map_);
    for (const Piece& piece : pieces_)
        forEachBucket(piece, [](int& count) { ++count; });
    members_.resize(std::accumulate(ends_.begin(), ends_.end(), std::size_t{0}));
    std::exclusive_scan(ends_.begin(), ends_.end(), ends_.begin(), 0);
    for (int index = 0; index < std::ssize(pieces_); ++index)
        forEachBucket(pieces_[index], [&](int& end) { members_[end++] = index; });
}

NearbyRiver RiverIndex::nearest(Vec2 place) const
{
    NearbyRiver found;
    if (ends_.empty())
        return found;
    const Vec2 point = toCells(place, map_);
    const auto bucket = static_cast<int>(&ends_.nearest(point) - ends_.data());
    for (int member = bucket > 0 ? ends_[bucket - 1] : 0; member < ends_[bucket]; ++member) {
        const auto& [from, to] = pieces_[members_[member]];
        const Vec2 along = to.cell - from.cell;
        const float share = shareAlong(from.cell, to.cell, point);
        const float width = from.width + share * (to.width - from.width);
        const float distance = length(point - from.cell - along * share) * cellSize_ - width / 2;
        if (distance < found.distance)
            found = {distance, from.level + share * (to.level - from.level), width,
                     (from.level - to.level) / (length(along) * cellSize_ + 1e-6F)};
    }
    return found;
}

} // namespace ridgeline::rivers
