#include "ui/stages/earthworks/road_tool.h"

#include "core/earthworks/works.h"
#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

constexpr double handleRadius = 6; ///< pixels
constexpr QColor roadColour(255, 226, 160);

} // namespace

RoadTool::RoadTool(Document& document, Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
    // An undo in the middle of a drag may take the road away.
    connect(&document, &Document::inputsChanged, this, [this] {
        cancel();
        start_.reset();
    });
}

const Road* RoadTool::roadOf(int index) const
{
    const Project& project = document_.project();
    const bool isBuilt = project.earthworks.active() && project.works && index < std::ssize(project.works->roads);
    return isBuilt ? &project.works->roads[index] : nullptr;
}

QPolygonF RoadTool::lineOf(std::span<const RoadPoint> points) const
{
    QPolygonF line;
    for (const RoadPoint& point : points)
        line << view_.fromPlace(point.place);
    return line;
}

RoadTool::Hit RoadTool::hitAt(QPointF position) const
{
    // While a road is being laid, a click on another leads it there.
    const int selected = selection_.road();
    for (int road = 0; road < std::ssize(routes()) && !start_; ++road) {
        if (selected != Selection::none && road != selected)
            continue;
        const std::vector<Vec2>& places = routes()[road].places;
        for (int point = 0; point < std::ssize(places); ++point)
            if (QLineF(view_.fromPlace(places[point]), position).length() <= handleRadius)
                return {road, point};
        if (const Road* built = roadOf(road);
            built != nullptr && distanceTo(lineOf(built->points), position) <= handleRadius / 2)
            return {road};
    }
    return {};
}

void RoadTool::press(const Pointer& pointer)
{
    if (!view_.mapRect().contains(pointer.position))
        return;
    pressed_ = pointer.position;
    held_ = hitAt(pointer.position);
    place_ = view_.toPlace(pointer.position);
    moved_ = false;
}

void RoadTool::drag(const Pointer& pointer)
{
    if (!pressed_)
        return;
    moved_ |= QLineF(*pressed_, pointer.position).length() >= dragThreshold;
    place_ = view_.toPlace(pointer.position);
    if (moved_ && held_.road != Selection::none)
        selection_.selectRoad(held_.road);
    emit lookChanged();
}

std::vector<Vec2> RoadTool::shownPlaces() const
{
    if (selection_.road() == Selection::none)
        return start_ ? std::vector{*start_} : std::vector<Vec2>();
    std::vector<Vec2> places = routes()[selection_.road()].places;
    if (!pressed_ || !moved_ || held_.road != selection_.road())
        return places;
    if (held_.point != Selection::none) {
        places[held_.point] = place_;
    } else if (const Road* built = roadOf(held_.road);
               built != nullptr && !built->points.empty() && places.size() < mostRoutePoints) {
        // A drag on the road itself adds a place, after those that the road has passed by then.
        const auto along = [&](Vec2 place) {
            return std::ranges::min_element(built->points, {},
                                            [&](const RoadPoint& point) { return length(point.place - place); });
        };
        const auto grabbed = along(view_.toPlace(*pressed_));
        places.insert(
            std::find_if(places.begin() + 1, places.end() - 1, [&](Vec2 place) { return along(place) > grabbed; }),
            place_);
    }
    return places;
}

void RoadTool::release()
{
    const std::vector<Vec2> places = shownPlaces();
    if (!std::exchange(pressed_, std::nullopt))
        return;
    if (held_.road == Selection::none) {
        addPlace(place_);
    } else if (moved_) {
        document_.change(tr("Move Road"),
                         [&](Project& project) { project.earthworks.routes.at(held_.road).places = places; });
    } else if (held_.road == selection_.road() && held_.point == std::ssize(places) - 1) {
        finishRoad();
    } else {
        selection_.selectRoad(held_.road);
    }
    emit lookChanged();
}

void RoadTool::addPlace(Vec2 place)
{
    const int selected = selection_.road();
    if (selected == Selection::none ? routes().size() >= mostRoutes
                                    : routes()[selected].places.size() >= mostRoutePoints) {
        emit refused(tr("A project holds at most %1 roads of %2 points each.").arg(mostRoutes).arg(mostRoutePoints));
        return;
    }
    if (selected == Selection::none && !start_) {
        start_ = place;
        return;
    }
    document_.change(selected == Selection::none ? tr("Add Road") : tr("Extend Road"), [&](Project& project) {
        std::vector<Route>& all = project.earthworks.routes;
        if (selected == Selection::none)
            all.push_back({{start_.value_or(place), place}, next.width, next.maxGrade});
        else
            all[selected].places.push_back(place);
        project.earthworks.enabled = true;
    });
    selection_.selectRoad(selected == Selection::none ? static_cast<int>(routes().size()) - 1 : selected);
}

void RoadTool::finishRoad()
{
    start_.reset();
    held_ = {};
    selection_.selectRoad(Selection::none);
    emit lookChanged();
}

void RoadTool::deleteSelected()
{
    const Hit held = std::exchange(held_, {});
    if (held.road == Selection::none || held.road != selection_.road() || held.point == Selection::none ||
        held.point >= std::ssize(routes()[held.road].places) || routes()[held.road].places.size() <= 2)
        return removeRoad();
    document_.change(tr("Remove Road Point"), [&](Project& project) {
        std::vector<Vec2>& places = project.earthworks.routes[held.road].places;
        places.erase(places.begin() + held.point);
    });
}

void RoadTool::removeRoad()
{
    if (const int index = selection_.road(); index != Selection::none)
        document_.change(tr("Remove Road"), [&](Project& project) {
            project.earthworks.routes.erase(project.earthworks.routes.begin() + index);
        });
    finishRoad();
}

QCursor RoadTool::cursor(QPointF pointer) const
{
    return hitAt(pointer).road != Selection::none ? Qt::SizeAllCursor : Qt::CrossCursor;
}

QList<QPolygonF> RoadTool::guides() const
{
    QList<QPolygonF> rings;
    for (const Vec2 place : shownPlaces()) {
        QPolygonF& ring = rings.emplace_back();
        for (int degrees = 0; degrees <= 360; degrees += 30)
            ring << view_.fromPlace(place) + QLineF::fromPolar(handleRadius / 2, degrees).p2();
    }
    return rings;
}

void RoadTool::paintRoads(QPainter& painter) const
{
    for (int index = 0; index < std::ssize(routes()); ++index) {
        const Road* road = roadOf(index);
        if (road == nullptr || road->points.empty())
            continue;
        const QPolygonF line = lineOf(road->points);
        paintPolyline(painter, line, roadColour);
        // A bridge has a bar along each side of the road, as on a printed map.
        for (const auto& [first, last] : bridgesOf(*road)) {
            QLineF span(line[std::max(first - 1, 0)], line[std::min<qsizetype>(last + 1, line.size() - 1)]);
            const QPointF along = QLineF::fromPolar(std::max(span.length() / 2, 4.0), span.angle()).p2();
            for (const double turn : {-90.0, 90.0}) {
                const QPointF middle = span.center() + QLineF::fromPolar(3.5, span.angle() + turn).p2();
                paintPolyline(painter, QPolygonF({middle - along, middle + along}), Qt::white);
            }
        }
    }
}

void RoadTool::paintHandles(QPainter& painter) const
{
    painter.setPen(QPen(QColor(0, 0, 0, 170), 1));
    // The ends of the other roads show too, since one that has no way has nothing else to click on.
    painter.setBrush(QColor(255, 255, 255, 110));
    for (const Route& route : routes())
        for (const Vec2 end : {route.places.front(), route.places.back()})
            painter.drawEllipse(view_.fromPlace(end), 3, 3);
    for (int point = 0; const Vec2 place : shownPlaces()) {
        painter.setBrush(held_.point == point++ ? QColor(Qt::white) : roadColour);
        painter.drawEllipse(view_.fromPlace(place), 4.5, 4.5);
    }
}

} // namespace ridgeline::ui
