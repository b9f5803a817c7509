#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

constexpr double pinHeight = 15; ///< pixels from its tip to the centre of its head
constexpr double headRadius = 5;

} // namespace

InkColours strokeColoursOf(Layer layer)
{
    if (layer == &Project::locks)
        return {lockColour, rerollColour};
    if (layer == &Project::plantPaint)
        return {{90, 230, 110}, {255, 200, 120}};
    return layer == &Project::water ? InkColours{waterColour, waterColour} : InkColours();
}

void paintLine(QPainter& painter, const QPainterPath& path, const QColor& colour, Qt::PenStyle style)
{
    painter.strokePath(path, QPen(QColor(0, 0, 0, style == Qt::SolidLine ? 140 : 60), 3));
    painter.strokePath(path, QPen(colour, 1.4, style));
}

void paintPolyline(QPainter& painter, const QPolygonF& line, const QColor& colour, Qt::PenStyle style)
{
    QPainterPath path;
    path.addPolygon(line);
    paintLine(painter, path, colour, style);
}

double distanceTo(const QPolygonF& line, QPointF point)
{
    double least = 1e18;
    for (qsizetype index = 0; index < line.size(); ++index) {
        const QPointF from = line[std::max<qsizetype>(index - 1, 0)];
        const QPointF along = line[index] - from;
        const double share = std::clamp(
            QPointF::dotProduct(point - from, along) / (QPointF::dotProduct(along, along) + 1e-12), 0.0, 1.0);
        least = std::min(least, QLineF(point, from + along * share).length());
    }
    return least;
}

QTransform frameOf(const Footprint& footprint, const MapView& view)
{
    const QPointF centre = view.fromCell(footprint.centre);
    const QPointF east = view.fromCell(footprint.fromOwn({footprint.radii.x, 0})) - centre;
    const QPointF south = view.fromCell(footprint.fromOwn({0, footprint.radii.y})) - centre;
    return {east.x(), east.y(), south.x(), south.y(), centre.x(), centre.y()};
}

QPainterPath outlineOf(const Footprint& footprint, const MapView& view)
{
    QPainterPath circle;
    circle.addEllipse(QPointF(), 1, 1);
    return frameOf(footprint, view).map(circle);
}

void paintPin(QPainter& painter, QPointF tip, const QString& label, PinLook look)
{
    const QPointF head = tip - QPointF(0, pinHeight);
    QPainterPath needle(tip);
    needle.lineTo(head);
    paintLine(painter, needle, Qt::white);
    painter.setPen(
        QPen(look == PinLook::Selected ? QColor(Qt::white) : QColor(0, 0, 0, 170), look == PinLook::Selected ? 2 : 1));
    const QColor colour(look == PinLook::Missed ? 0xff4d4d : look == PinLook::Dam ? 0x6edcff : 0xffc94d);
    painter.setBrush(look == PinLook::Selected ? QBrush() : colour);
    painter.drawEllipse(head, headRadius, headRadius);
    if (label.isEmpty())
        return;
    QRectF plate(0, 0, painter.fontMetrics().horizontalAdvance(label) + 8, painter.fontMetrics().height() + 1);
    plate.moveTopLeft(head + QPointF(headRadius + 3, -plate.height() / 2));
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 150));
    painter.drawRoundedRect(plate, 3, 3);
    painter.setPen(Qt::white);
    painter.drawText(plate, Qt::AlignCenter, label);
}

QRectF pinBounds(QPointF tip)
{
    constexpr double slack = headRadius + 3;
    return {tip - QPointF(slack, pinHeight + slack), tip + QPointF(slack, slack / 2)};
}

void paintOverlay(QPainter& painter, const MapView& view, const QRectF& area, Size cells,
                  const std::function<Grid<OverlayPixel>(const OverlayWindow&)>& draw)
{
    // At fractional scaling the widget starts between two of the screen's pixels. The device transform knows where.
    const QTransform toDevice = painter.deviceTransform();
    const QRect pixels = toDevice.mapRect(area).toAlignedRect();
    if (area.isEmpty() || pixels.isEmpty())
        return;
    const QRectF map = toDevice.mapRect(view.mapRect());
    const Vec2 step{static_cast<float>(cells.width / map.width()), static_cast<float>(cells.height / map.height())};
    const Vec2 first{static_cast<float>((pixels.left() + 0.5 - map.left()) * step.x - 0.5),
                     static_cast<float>((pixels.top() + 0.5 - map.top()) * step.y - 0.5)};
    const Grid<OverlayPixel> overlay = draw({{pixels.width(), pixels.height()},
                                             first,
                                             step,
                                             static_cast<float>(1.2 * painter.device()->devicePixelRatioF())});
    painter.drawImage(toDevice.inverted().mapRect(QRectF(pixels)),
                      QImage(reinterpret_cast<const uchar*>(overlay.data()), overlay.width(), overlay.height(),
                             QImage::Format_RGBA8888));
}

} // namespace ridgeline::ui
