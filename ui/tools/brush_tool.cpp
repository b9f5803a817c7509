#include "ui/tools/brush_tool.h"

#include "core/project/painting/stroke_overlay.h"
#include "ui/canvas/map_markers.h"
#include "ui/document/relief_image.h"

#include <QLineF>
#include <QPainter>
#include <QPainterPath>

namespace ridgeline::ui {
namespace {

/// Pixels between the points of a stroke. Closer ones would trace the staircase of the pointer's whole pixels.
constexpr double sampleSpacing = 4;

bool paintsClasses(const BrushKind& kind)
{
    return kind == brushes::landClass || kind == brushes::photographClass;
}

QColor outlineColour(const Brush& brush, const Project& project)
{
    if (paintsClasses(brush.kind) && brush.style >= 0)
        return toColour(project.colour.keys.at(brush.style));
    if (brush.kind == brushes::material && brush.style >= 0)
        return toColour(materialTints.at(brush.style));
    if (brush.paintsNumbers() && brush.style >= 0)
        return toColour(regionTint(brush.style));
    if (brush.ink() == 0)
        return Qt::white;
    const InkColours inks = strokeColoursOf(brush.layer());
    return toColour(brush.ink() > 0 ? inks.positive : inks.negative);
}

} // namespace

BrushTool::BrushTool(Document& document, const Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
}

void BrushTool::setKind(const BrushKind& kind)
{
    kind_ = kind;
    fills_ = false;
    emit outlineChanged();
    emit lookChanged();
}

void BrushTool::setSize(int size)
{
    (isBroad() ? areaSize_ : lineSize_) = std::clamp(size, smallestSize, largestSize);
    emit outlineChanged();
}

void BrushTool::stepSize(int notches)
{
    setSize(static_cast<int>(std::lround(size() * std::pow(1.2, notches))));
}

void BrushTool::setFills(bool fills)
{
    fills_ = fills && brush().paintsAreas();
    emit outlineChanged();
}

Brush BrushTool::brush() const
{
    const auto longer = static_cast<float>(std::max(view_.mapSize().width(), view_.mapSize().height()));
    const int number = paintsClasses(kind_)         ? selection_.landClass()
                       : kind_ == brushes::material ? selection_.material()
                                                    : selection_.style();
    return {kind_, static_cast<float>(size()) * longer / 2000, number, ridgeHeight_};
}

void BrushTool::press(const Pointer& pointer)
{
    pointer_ = pointer;
    lastSample_ = pointer.position;
    const Brush used = pointer.eraser ? brush().eraser() : brush();
    if (!fills_)
        document_.beginStroke(used, sampleOf(pointer));
    else if (view_.mapRect().contains(pointer.position))
        document_.fill(used, view_.toPlace(pointer.position));
}

void BrushTool::drag(const Pointer& pointer)
{
    // A pen that dwells bears down, and paints without moving.
    const bool bearsDown = pointer.pressure > std::exchange(pointer_, pointer).pressure;
    if (!bearsDown && QLineF(lastSample_, pointer.position).length() < sampleSpacing)
        return;
    lastSample_ = pointer.position;
    document_.extendStroke(sampleOf(pointer));
}

void BrushTool::release()
{
    document_.extendStroke(sampleOf(pointer_));
    document_.finishStroke();
}

void BrushTool::cancel()
{
    document_.abandonStroke();
}

void BrushTool::paintOutline(QPainter& painter, const Pointer& pointer) const
{
    if (fills_)
        return;
    const double radius = radiusAt(pointer);
    QPainterPath circle;
    circle.addEllipse(pointer.position, radius, radius);
    paintLine(painter, circle, outlineColour(pointer.eraser ? brush().eraser() : brush(), document_.project()));
}

QRectF BrushTool::outlineBounds(QPointF pointer) const
{
    const double reach = brush().radius * view_.scale() + 3;
    return {pointer - QPointF(reach, reach), pointer + QPointF(reach, reach)};
}

} // namespace ridgeline::ui
