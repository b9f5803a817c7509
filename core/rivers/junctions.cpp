#include "core/rivers/junctions.h"

#include "core/rivers/course.h"

namespace ridgeline::rivers {

std::optional<NetworkBuilder::Spot> NetworkBuilder::spotNear(Vec2 cell) const
{
    std::optional<Spot> nearest;
    float least = 0.8F;
    const int perCell = pointsPerCell(laid_.size());
    const Rect around = cellAround(cell).grown(1).intersected(laid_.bounds());
    for (int y = around.top; y < around.bottom; ++y)
        for (int x = around.left; x < around.right; ++x) {
            const Spot spot = laid_(x, y);
            if (spot.river < 0)
                continue;
            // A river's last point starts no reach, so nothing can join it there.
            const std::vector<RiverPoint>& points = rivers_[spot.river].points;
            const int end = std::min(spot.point + 2 * perCell, static_cast<int>(points.size()) - 1);
            for (int point = spot.point; point < end; ++point)
                if (const float away = length(points[point].cell - cell); away < least) {
                    least = away;
                    nearest = Spot{spot.river, point};
                }
        }
    return nearest;
}

bool NetworkBuilder::addTributary(std::vector<RiverPoint> course, std::size_t mustJoinFrom)
{
    const int perCell = pointsPerCell(laid_.size());
    for (std::size_t index = 0; index < course.size(); ++index) {
        std::optional<Spot> spot = spotNear(course[index].cell);
        if (!spot)
            continue;
        // It joins a little downstream, at an acute angle, as tributaries do.
        River& trunk = rivers_[spot->river];
        spot->point = std::min(spot->point + perCell / 2, static_cast<int>(trunk.points.size()) - 2);
        const RiverPoint junction = trunk.points[spot->point];
        if (index < mustJoinFrom && junction.level > course[index].level)
            continue;
        if (const auto at = std::ranges::lower_bound(trunk.starts, spot->point);
            at == trunk.starts.end() || *at != spot->point)
            trunk.starts.insert(at, spot->point);
        course.resize(index + 1);
        for (RiverPoint& point : course)
            point.level = std::max(point.level, junction.level);
        course.push_back({junction.cell, junction.level, course.back().width});
        add(std::move(course));
        rivers_.back().mouth = *spot;
        return true;
    }
    return false;
}

void NetworkBuilder::add(std::vector<RiverPoint> course)
{
    for (int index = 0; index < std::ssize(course); ++index)
        if (const Rect own = cellAround(course[index].cell).intersected(laid_.bounds());
            !own.empty() && laid_(own.left, own.top).river < 0)
            laid_(own.left, own.top) = {static_cast<int>(rivers_.size()), index};
    rivers_.push_back({std::move(course), {}, {0}});
}

std::vector<Reach> NetworkBuilder::reaches() const
{
    std::vector<Reach> reaches;
    std::vector<int> firstReaches; // of each river
    for (const River& river : rivers_) {
        firstReaches.push_back(static_cast<int>(reaches.size()));
        for (std::size_t part = 0; part < river.starts.size(); ++part) {
            const auto end =
                part + 1 < river.starts.size() ? river.points.begin() + river.starts[part + 1] + 1 : river.points.end();
            reaches.push_back({{river.points.begin() + river.starts[part], end}, static_cast<int>(reaches.size()) + 1});
        }
        reaches.back().next = -1;
        if (const auto [trunk, point] = river.mouth; trunk >= 0) {
            const std::vector<int>& starts = rivers_[trunk].starts;
            reaches.back().next =
                firstReaches[trunk] + static_cast<int>(std::ranges::find(starts, point) - starts.begin());
        }
    }
    return reaches;
}

} // namespace ridgeline::rivers
