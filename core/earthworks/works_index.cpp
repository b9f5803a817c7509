#include "core/earthworks/works_index.h"

#include "core/grid/parallel.h"
#include "core/rivers/polyline.h"
#include "core/types/place.h"

namespace ridgeline::earthworks {

float signedDistanceTo(std::span<const Vec2> outline, Vec2 point)
{
    float nearest = std::numeric_limits<float>::max();
    bool inside = false;
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        const Vec2 away = point - from - (to - from) * rivers::shareAlong(from, to, point);
        nearest = std::min(nearest, dot(away, away));
        inside ^= (from.y > point.y) != (to.y > point.y) && (cross(to - from, point - from) > 0) == (to.y > from.y);
        from = to;
    }
    return inside ? -std::sqrt(nearest) : std::sqrt(nearest);
}

RiverNetwork linesOf(const Works& works, Vec2 ground, Bridges bridges)
{
    const float bucket = std::max(std::max(ground.x, ground.y) / 512, 4.0F); // metres
    const Size buckets{static_cast<int>(std::ceil(ground.x / bucket)), static_cast<int>(std::ceil(ground.y / bucket))};
    RiverNetwork lines{buckets, ground.x / static_cast<float>(buckets.width)};
    for (const Road& road : works.roads) {
        lines.reaches.emplace_back();
        for (const RoadPoint& point : road.points)
            if (point.bridge && bridges == Bridges::LeftOut)
                lines.reaches.emplace_back();
            else
                lines.reaches.back().points.push_back({toCells(point.place, buckets), point.height, road.width});
    }
    return lines;
}

WorksIndex::WorksIndex(const Works& works, Vec2 ground, float margin) : ground_(ground), margin_(margin)
{
    for (const Pad& pad : works.pads) {
        Outline& outline = pads_.emplace_back(Outline{.level = pad.level.value_or(0)});
        for (const Vec2 corner : pad.outline)
            outline.centre += outline.corners.emplace_back(Vec2{corner.x * ground.x, corner.y * ground.y}) /
                              static_cast<float>(pad.outline.size());
        for (const Vec2 corner : outline.corners)
            outline.reach = std::max(outline.reach, length(corner - outline.centre) + margin);
    }
    roads_ = rivers::RiverIndex(linesOf(works, ground, Bridges::LeftOut), margin);
}

NearbyWork WorksIndex::nearest(Vec2 place) const
{
    const rivers::NearbyRiver road = roads_.nearest(place);
    NearbyWork found{road.distance, road.level, road.width};
    const Vec2 point{place.x * ground_.x, place.y * ground_.y};
    for (const Outline& pad : pads_)
        if (const Vec2 away = point - pad.centre; found.distance > 0 && dot(away, away) < square(pad.reach))
            if (const float distance = signedDistanceTo(pad.corners, point); distance < found.distance)
                found = {distance, pad.level};
    return found;
}

void WorksIndex::restoreLevels(Grid<float>& heights, Rect area, Size whole) const
{
    forEachRow(area.size(), [&](int y) {
        for (int x = 0; x < area.width(); ++x)
            if (const NearbyWork work = nearest(toPlace(cellCentre(area.left + x, area.top + y), whole));
                work.distance < margin_)
                heights(x, y) = std::lerp(work.height, heights(x, y), smoothstep(0, margin_, work.distance));
    });
}

} // namespace ridgeline::earthworks
