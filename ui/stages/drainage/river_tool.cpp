#include "ui/stages/drainage/river_tool.h"

#include "core/rivers/polyline.h"
#include "ui/canvas/map_markers.h"
#include "ui/document/relief_image.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

constexpr double grabRadius = 7;    ///< pixels
constexpr float drawnTolerance = 4; ///< pixels by which a river's few points may stray from the pointer's path

Vec2 toVec(QPointF point)
{
    return {static_cast<float>(point.x()), static_cast<float>(point.y())};
}

} // namespace

RiverTool::RiverTool(Document& document, Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
    // An undo in the middle of a drag may take the river away.
    connect(&document, &Document::inputsChanged, this, &RiverTool::cancel);
}

QPolygonF RiverTool::curveThrough(std::span<const Vec2> places) const
{
    rivers::Polyline pixels(places.size());
    std::ranges::transform(places, pixels.begin(), [this](Vec2 place) { return toVec(view_.fromPlace(place)); });
    QPolygonF curve;
    for (const Vec2 point : rivers::splineThrough(pixels, static_cast<float>(view_.mapRect().width()) / 150))
        curve << QPointF(point.x, point.y);
    return curve;
}

RiverTool::Hit RiverTool::hitAt(QPointF position) const
{
    // Only the selected river shows its points.
    if (const int river = selection_.river(); river != Selection::none) {
        const std::vector<Vec2>& places = rivers()[river].places;
        const auto awayFrom = [&](Vec2 place) { return QLineF(view_.fromPlace(place), position).length(); };
        if (const auto nearest = std::ranges::min_element(places, {}, awayFrom); awayFrom(*nearest) <= grabRadius)
            return {river, static_cast<int>(nearest - places.begin()), true};
    }
    for (auto river = static_cast<int>(rivers().size()) - 1; river >= 0; --river) {
        const std::vector<Vec2>& places = rivers()[river].places;
        if (distanceTo(curveThrough(places), position) > grabRadius)
            continue;
        const auto awayFromSpan = [&](int end) {
            return distanceTo({view_.fromPlace(places[end - 1]), view_.fromPlace(places[end])}, position);
        };
        int span = 1;
        for (int end = 2; end < std::ssize(places); ++end)
            span = awayFromSpan(end) < awayFromSpan(span) ? end : span;
        return {river, span};
    }
    return {};
}

void RiverTool::press(const Pointer& pointer)
{
    start_ = pointer.position;
    held_ = hitAt(start_);
    // A drag that starts on a river that is not selected draws a tributary of it.
    const bool takesHold = held_.river != Selection::none && held_.river == selection_.river();
    action_ = takesHold ? Action::Hold : Action::Draw;
    places_ = takesHold ? rivers()[held_.river].places : std::vector{view_.toPlace(start_)};
    emit lookChanged();
}

void RiverTool::drag(const Pointer& pointer)
{
    const Vec2 place = view_.toPlace(pointer.position);
    if (action_ == Action::Hold && QLineF(start_, pointer.position).length() >= dragThreshold &&
        (held_.onPoint || std::ssize(places_) < mostRiverPoints)) {
        if (!std::exchange(held_.onPoint, true))
            places_.insert(places_.begin() + held_.point, place);
        action_ = Action::Move;
    }
    if (action_ == Action::Move)
        places_[held_.point] = place;
    if (action_ == Action::Draw && place != places_.back() && std::ssize(places_) < mostRiverPoints)
        places_.push_back(place);
    emit lookChanged();
}

void RiverTool::release()
{
    const Action action = std::exchange(action_, Action::None);
    const Hit held = held_;
    if (action == Action::Draw)
        addDrawnRiver();
    if (action == Action::Move) {
        document_.change(tr("Move River"),
                         [&](Project& project) { project.drainage.rivers.at(held.river).places = places_; });
        held_ = held;
    }
    emit lookChanged();
}

void RiverTool::addDrawnRiver()
{
    const auto isAway = [this](Vec2 place) {
        return QLineF(view_.fromPlace(place), view_.fromPlace(places_.front())).length() > 2 * grabRadius;
    };
    if (std::ranges::none_of(places_, isAway)) {
        selection_.selectRiver(std::exchange(held_, {}).river);
        return;
    }
    const auto count = static_cast<int>(rivers().size());
    if (count == mostDrawnRivers) {
        emit refused(tr("A project holds at most %1 drawn rivers.").arg(mostDrawnRivers));
        return;
    }
    const float tolerance =
        drawnTolerance / static_cast<float>(std::max(view_.mapRect().width(), view_.mapRect().height()));
    document_.change(tr("Draw River"), [&](Project& project) {
        project.drainage.rivers.push_back({rivers::simplified(places_, tolerance)});
    });
    selection_.selectRiver(count);
}

void RiverTool::cancel()
{
    action_ = Action::None;
    held_ = {};
}

void RiverTool::deleteSelected()
{
    const Hit held = held_;
    if (!held.onPoint || held.river != selection_.river() || held.point >= std::ssize(rivers()[held.river].places) ||
        rivers()[held.river].places.size() <= 2)
        return removeRiver();
    document_.change(tr("Remove River Point"), [&](Project& project) {
        std::vector<Vec2>& places = project.drainage.rivers[held.river].places;
        places.erase(places.begin() + held.point);
    });
}

void RiverTool::removeRiver()
{
    if (const int index = selection_.river(); index != Selection::none)
        document_.change(tr("Remove River"), [&](Project& project) {
            project.drainage.rivers.erase(project.drainage.rivers.begin() + index);
        });
    selection_.selectRiver(Selection::none);
}

QCursor RiverTool::cursor(QPointF pointer) const
{
    const int river = action_ == Action::Draw ? Selection::none : hitAt(pointer).river;
    return action_ == Action::Move || (river != Selection::none && river == selection_.river()) ? Qt::SizeAllCursor
                                                                                                : Qt::CrossCursor;
}

QList<QPolygonF> RiverTool::guides() const
{
    return action_ == Action::Draw || action_ == Action::Move ? QList<QPolygonF>{curveThrough(places_)}
                                                              : QList<QPolygonF>();
}

void RiverTool::paintHandles(QPainter& painter) const
{
    const auto paintRiver = [&](std::span<const Vec2> places, Qt::PenStyle style) {
        QPainterPath path;
        path.addPolygon(curveThrough(places));
        paintLine(painter, path, toColour(waterColour), style);
    };
    for (int river = 0; river < std::ssize(rivers()); ++river)
        if (river != selection_.river() || action_ != Action::Move)
            paintRiver(rivers()[river].places, Qt::DashLine);
    if (action_ == Action::Draw || action_ == Action::Move)
        paintRiver(places_, Qt::SolidLine);
    if (selection_.river() == Selection::none || action_ == Action::Draw)
        return;
    painter.setPen(QPen(QColor(0, 0, 0, 170), 1));
    for (int point = 0; const Vec2 place : action_ == Action::Move ? places_ : rivers()[selection_.river()].places) {
        painter.setBrush(held_.onPoint && held_.point == point ? QColor(Qt::white) : toColour(waterColour));
        painter.drawEllipse(view_.fromPlace(place), 4, 4);
        ++point;
    }
}

} // namespace ridgeline::ui
