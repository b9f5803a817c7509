#include "ui/stages/skylines/stand_tool.h"

#include "core/project/viewpoints.h"
#include "ui/canvas/map_markers.h"
#include "ui/viewport/walk.h"

#include <QPainter>
#include <QtMath>

namespace ridgeline::ui {
namespace {

constexpr double coneLength = 34;     ///< pixels
constexpr double mapPickingRange = 6; ///< pixels

QPainterPath pathAlong(const QPolygonF& line)
{
    QPainterPath path;
    path.addPolygon(line);
    return path;
}

} // namespace

StandTool::StandTool(SkylineEdits& edits, Viewport& viewport, const MapView& view)
    : edits_(edits), viewport_(viewport), view_(view)
{
}

void StandTool::returnTo(int view)
{
    viewport_.setStance(edits_.project().skylines.views.at(view).stance);
    if (view != edits_.selection().view())
        edits_.selection().selectStroke(view, Selection::none);
}

void StandTool::standAt(Vec2 place)
{
    // A pointer is not that exact, and in the dip that it happens to hit there is nothing to see.
    const auto& terrain = edits_.project().terrain;
    stance_ = viewport_.stance().value_or(Stance{.eyeHeight = personsEyeHeight});
    stance_.place =
        terrain ? vantageNear(place, static_cast<int>(std::min(mapPickingRange / view_.scale(), 64.0)), *terrain)
                : place;
    stance_.lens.pitch = 0;
    edits_.selection().selectStroke(Selection::none, Selection::none);
    aim(view_.mapRect().center()); // where there is most to see
}

QPolygonF StandTool::lineOf(const Ridge& ridge) const
{
    QPolygonF line;
    for (std::size_t point = 0; point < ridge.cells.size(); point += 1 + ridge.cells.size() / 100)
        line << view_.fromCell(ridge.cells[point]);
    return line;
}

const Ridge* StandTool::ridgeNear(QPointF position) const
{
    const StrokeReport* report = edits_.report();
    if (report == nullptr || report->alternatives.empty())
        return nullptr;
    const auto distanceOf = [&](const Ridge& ridge) { return distanceTo(lineOf(ridge), position); };
    const Ridge& nearest = *std::ranges::min_element(report->alternatives, {}, distanceOf);
    return distanceOf(nearest) < mapPickingRange ? &nearest : nullptr;
}

std::optional<int> StandTool::viewNear(QPointF position) const
{
    const std::vector<Viewpoint>& views = edits_.project().skylines.views;
    for (int view = 0; view < std::ssize(views); ++view) {
        const QPointF eye = view_.fromPlace(views[view].stance.place);
        if (distanceTo(
                QPolygonF({eye, eye + QLineF::fromPolar(coneLength / 2, 90 - views[view].stance.lens.heading).p2()}),
                position) < 1.5 * mapPickingRange)
            return view;
    }
    return std::nullopt;
}

void StandTool::press(const Pointer& pointer)
{
    aiming_ = false;
    if (const std::optional<int> view = viewNear(pointer.position))
        return returnTo(*view);
    if (const Ridge* ridge = ridgeNear(pointer.position))
        return edits_.takeRidge(ridge->distance);
    aiming_ = view_.mapRect().contains(pointer.position);
    if (!aiming_)
        return;
    standAt(view_.toPlace(pointer.position));
}

void StandTool::drag(const Pointer& pointer)
{
    if (aiming_ && QLineF(view_.fromPlace(stance_.place), pointer.position).length() > 2 * mapPickingRange)
        aim(pointer.position);
}

void StandTool::aim(QPointF target)
{
    stance_.lens.heading =
        static_cast<float>(std::fmod(450 - QLineF(view_.fromPlace(stance_.place), target).angle(), 360));
    viewport_.setStance(stance_);
}

QCursor StandTool::cursor(QPointF pointer) const
{
    return viewNear(pointer) || ridgeNear(pointer) != nullptr ? Qt::PointingHandCursor : Qt::CrossCursor;
}

void StandTool::paintCone(QPainter& painter, const Stance& stance, const QColor& colour) const
{
    const QPointF eye = view_.fromPlace(stance.place);
    const double half = qRadiansToDegrees(std::atan(stance.lens.image.width / 2.0 / stance.lens.focalLength()));
    QPainterPath cone(eye);
    cone.arcTo(QRectF(eye.x() - coneLength, eye.y() - coneLength, 2 * coneLength, 2 * coneLength),
               90 - stance.lens.heading - half, 2 * half);
    cone.closeSubpath();
    painter.fillPath(cone, QColor(colour.red(), colour.green(), colour.blue(), 70));
    paintLine(painter, cone, colour);
}

void StandTool::paintViews(QPainter& painter) const
{
    const std::vector<Viewpoint>& views = edits_.project().skylines.views;
    for (int view = 0; view < std::ssize(views); ++view) {
        for (int stroke = 0; stroke < std::ssize(views[view].strokes); ++stroke)
            if (const StrokeReport* report = edits_.reportOn(view, stroke))
                paintLine(painter, pathAlong(lineOf(report->crest)), edits_.colourOf(view, stroke));
        paintCone(painter, views[view].stance, Qt::white);
        painter.setPen(Qt::white);
        const QPointF middle = view_.fromPlace(views[view].stance.place) +
                               QLineF::fromPolar(0.62 * coneLength, 90 - views[view].stance.lens.heading).p2();
        painter.drawText(QRectF(middle - QPointF(12, 12), QSizeF(24, 24)), Qt::AlignCenter, QString::number(view + 1));
    }
    if (const std::optional<Stance>& stance = viewport_.stance())
        paintCone(painter, *stance, QColor(0xffc94d));
}

void StandTool::paintHandles(QPainter& painter) const
{
    const StrokeReport* report = edits_.report();
    if (report == nullptr)
        return;
    for (const Ridge& ridge : report->alternatives)
        paintLine(painter, pathAlong(lineOf(ridge)), QColor(255, 255, 255, 200));
    painter.strokePath(pathAlong(lineOf(report->crest)),
                       QPen(edits_.colourOf(edits_.selection().view(), edits_.selection().stroke()), 3));
}

} // namespace ridgeline::ui
