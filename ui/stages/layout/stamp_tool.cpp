#include "ui/stages/layout/stamp_tool.h"

#include "core/grid/resample.h"
#include "core/synthesis/controls/footprint.h"
#include "ui/canvas/map_markers.h"
#include "ui/document/relief_image.h"

#include <QPainter>
#include <QPainterPath>

namespace ridgeline::ui {
namespace {

constexpr double handleRadius = 5; ///< pixels
constexpr double stalkLength = 22;

/// Quick enough to make as a drag begins.
QImage roughPicture(const HeightField& piece)
{
    const float step = std::max(1.0F, static_cast<float>(piece.heights.size().longer()) / 192);
    return toImage(shadeRelief({subsample(piece.heights, step), piece.cellSize * step}));
}

} // namespace

StampTool::StampTool(Document& document, Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
    // An undo in the middle of a drag may take the stamp away.
    connect(&document, &Document::inputsChanged, this, &StampTool::cancel);
}

const Stamp& StampTool::shown() const
{
    return grip_ != Grip::None ? dragged_ : document_.project().stamps.at(selection_.stamp());
}

QPointF StampTool::handle(Grip grip) const
{
    const Footprint footprint = footprintOf(shown(), document_.project().layout.size);
    const auto stalk = static_cast<float>(stalkLength / view_.scale());
    const Vec2 offset = grip == Grip::Turn    ? Vec2{0, -footprint.radii.y - stalk}
                        : grip == Grip::Scale ? Vec2{footprint.radii.x, 0}
                                              : Vec2{};
    return view_.fromCell(footprint.fromOwn(offset));
}

int StampTool::stampAt(QPointF position) const
{
    const Project& project = document_.project();
    for (auto index = static_cast<int>(project.stamps.size()) - 1; index >= 0; --index)
        if (footprintOf(project.stamps[index], project.layout.size).depthAt(view_.toCell(position)) >= 0)
            return index;
    return Selection::none;
}

StampTool::Grip StampTool::gripAt(QPointF position) const
{
    if (selection_.stamp() != Selection::none)
        for (const Grip grip : {Grip::Turn, Grip::Scale})
            if (QLineF(handle(grip), position).length() <= 2 * handleRadius)
                return grip;
    return stampAt(position) == Selection::none ? Grip::None : Grip::Body;
}

void StampTool::press(const Pointer& pointer)
{
    start_ = pointer.position;
    const Grip grip = gripAt(start_);
    if (grip == Grip::None || grip == Grip::Body)
        selection_.selectStamp(stampAt(start_));
    if (grip == Grip::None)
        return;
    original_ = dragged_ = shown();
    picture_ = roughPicture(*original_.piece);
    grip_ = grip;
}

void StampTool::drag(const Pointer& pointer)
{
    if (grip_ == Grip::None || (dragged_ == original_ && QLineF(start_, pointer.position).length() < dragThreshold))
        return;
    const QPointF centre = view_.fromPlace(original_.place);
    const QLineF before(centre, start_);
    const QLineF after(centre, pointer.position);
    if (grip_ == Grip::Body) {
        dragged_.place = view_.toPlace(centre + pointer.position - start_);
    } else if (grip_ == Grip::Turn) {
        dragged_.turn = static_cast<float>(std::round(std::remainder(original_.turn + after.angleTo(before), 360)));
    } else {
        dragged_.size =
            stampSizeLimits.clamp(static_cast<float>(original_.size * after.length() / std::max(before.length(), 1.0)));
    }
    emit lookChanged();
}

void StampTool::release()
{
    const Grip grip = std::exchange(grip_, Grip::None);
    if (grip != Grip::None && selection_.stamp() != Selection::none)
        document_.change(grip == Grip::Body   ? tr("Move Stamp")
                         : grip == Grip::Turn ? tr("Turn Stamp")
                                              : tr("Scale Stamp"),
                         [this](Project& project) { project.stamps[selection_.stamp()] = dragged_; });
    else if (document_.project().stamps.empty() && view_.mapRect().contains(start_))
        emit stampWanted(view_.toPlace(start_));
}

void StampTool::cancel()
{
    grip_ = Grip::None;
    start_ = {-1e9, -1e9};
}

void StampTool::deleteSelected()
{
    if (const int index = selection_.stamp(); index != Selection::none)
        document_.change(tr("Remove Stamp"),
                         [&](Project& project) { project.stamps.erase(project.stamps.begin() + index); });
    selection_.selectStamp(Selection::none);
}

QCursor StampTool::cursor(QPointF pointer) const
{
    const Grip grip = grip_ != Grip::None ? grip_ : gripAt(pointer);
    return grip == Grip::None ? Qt::ArrowCursor : grip == Grip::Body ? Qt::SizeAllCursor : Qt::PointingHandCursor;
}

void StampTool::paintHandles(QPainter& painter) const
{
    if (selection_.stamp() == Selection::none)
        return;
    const Footprint footprint = footprintOf(shown(), document_.project().layout.size);
    QPainterPath outline = outlineOf(footprint, view_);
    if (grip_ != Grip::None && dragged_ != original_) {
        painter.save();
        painter.setClipPath(outline);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setOpacity(0.85);
        painter.setTransform(frameOf(footprint, view_), true);
        painter.drawImage(QRectF(-1, -1, 2, 2), picture_);
        painter.restore();
    }
    outline.moveTo(view_.fromCell(footprint.fromOwn({0, -footprint.radii.y})));
    outline.lineTo(handle(Grip::Turn));
    paintLine(painter, outline, Qt::white);
    painter.setPen(QColor(0, 0, 0, 160));
    painter.setBrush(Qt::white);
    const QPointF corner(handleRadius, handleRadius);
    painter.drawEllipse(handle(Grip::Turn), handleRadius, handleRadius);
    painter.drawRect(QRectF(handle(Grip::Scale) - corner, handle(Grip::Scale) + corner));
}

} // namespace ridgeline::ui
