#include "ui/stages/earthworks/pad_tool.h"

#include "core/rivers/polyline.h"
#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {

PadTool::PadTool(Document& document, Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
    // An undo in the middle of a drag may take the pad away.
    connect(&document, &Document::inputsChanged, this, &PadTool::cancel);
}

QPolygonF PadTool::polygonOf(std::span<const Vec2> outline) const
{
    QPolygonF polygon;
    for (const Vec2 corner : outline)
        polygon << view_.fromPlace(corner);
    return polygon << view_.fromPlace(outline.front());
}

int PadTool::padAt(QPointF position) const
{
    for (auto index = static_cast<int>(pads().size()) - 1; index >= 0; --index)
        if (polygonOf(pads()[index].outline).containsPoint(position, Qt::OddEvenFill))
            return index;
    return Selection::none;
}

void PadTool::press(const Pointer& pointer)
{
    start_ = pointer.position;
    held_ = padAt(start_);
    selection_.selectPad(held_);
    outline_ = held_ == Selection::none ? std::vector{view_.toPlace(start_)} : pads()[held_].outline;
}

void PadTool::drag(const Pointer& pointer)
{
    if (outline_.empty())
        return;
    if (held_ == Selection::none) {
        outline_.push_back(view_.toPlace(pointer.position));
    } else if (QLineF(start_, pointer.position).length() >= dragThreshold || outline_ != pads()[held_].outline) {
        // It stops at the map's edge with its shape whole.
        outline_ = pads()[held_].outline;
        Vec2 shift = view_.toPlace(pointer.position) - view_.toPlace(start_);
        for (const Vec2 corner : outline_)
            shift = {std::clamp(shift.x, -corner.x, 1 - corner.x), std::clamp(shift.y, -corner.y, 1 - corner.y)};
        for (Vec2& corner : outline_)
            corner = {std::clamp(corner.x + shift.x, 0.0F, 1.0F), std::clamp(corner.y + shift.y, 0.0F, 1.0F)};
    }
    emit lookChanged();
}

void PadTool::release()
{
    const std::vector<Vec2> outline = std::exchange(outline_, {});
    if (!outline.empty() && held_ == Selection::none) {
        addPad(outline);
    } else if (!outline.empty()) {
        document_.change(tr("Move Pad"),
                         [&](Project& project) { project.earthworks.pads.at(held_).outline = outline; });
    }
    emit lookChanged();
}

void PadTool::addPad(const std::vector<Vec2>& outline)
{
    const QRectF bounds = polygonOf(outline).boundingRect();
    auto tolerance = static_cast<float>(0.015 * std::max(bounds.width(), bounds.height()) / view_.mapRect().width());
    std::vector<Vec2> corners = rivers::simplified(outline, tolerance);
    while (corners.size() > mostPadCorners)
        corners = rivers::simplified(corners, tolerance *= 2);
    // A straight drag is the diagonal of a rectangle.
    if (corners.size() == 2)
        corners = {corners[0], {corners[1].x, corners[0].y}, corners[1], {corners[0].x, corners[1].y}};
    if (corners.size() < 3 || std::min(bounds.width(), bounds.height()) < dragThreshold)
        return;
    if (pads().size() >= mostPads) {
        emit refused(tr("A project holds at most %1 pads.").arg(mostPads));
        return;
    }
    document_.change(tr("Add Pad"), [&](Project& project) {
        project.earthworks.pads.push_back({corners});
        project.earthworks.enabled = true;
    });
    selection_.selectPad(static_cast<int>(pads().size()) - 1);
}

void PadTool::deleteSelected()
{
    if (const int index = selection_.pad(); index != Selection::none)
        document_.change(tr("Remove Pad"), [&](Project& project) {
            project.earthworks.pads.erase(project.earthworks.pads.begin() + index);
        });
    selection_.selectPad(Selection::none);
}

QCursor PadTool::cursor(QPointF pointer) const
{
    return padAt(pointer) != Selection::none ? Qt::SizeAllCursor : Qt::CrossCursor;
}

QList<QPolygonF> PadTool::guides() const
{
    if (!outline_.empty())
        return {polygonOf(outline_)};
    return selection_.pad() == Selection::none ? QList<QPolygonF>()
                                               : QList<QPolygonF>{polygonOf(pads()[selection_.pad()].outline)};
}

void PadTool::paintHandles(QPainter& painter) const
{
    for (const Pad& pad : pads())
        paintPolyline(painter, polygonOf(pad.outline), Qt::white, Qt::DashLine);
    for (const QPolygonF& outline : guides())
        paintPolyline(painter, outline, QColor(0xffc94d));
}

} // namespace ridgeline::ui
