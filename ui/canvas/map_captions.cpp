#include "ui/canvas/map_captions.h"

#include "core/grid/resample.h"
#include "core/project/painting/map_aids.h"

#include <QCoreApplication>
#include <QPainter>

namespace ridgeline::ui {
namespace {

struct Captions {
    Q_DECLARE_TR_FUNCTIONS(Captions)
};

constexpr int padding = 6;
constexpr double longestBar = 90; ///< pixels

/// Draws a dark backing on which white text is legible over any terrain, and leaves the pen white.
void paintPlate(QPainter& painter, const QRect& plate)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 150));
    painter.drawRoundedRect(plate, 4, 4);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(Qt::white);
}

} // namespace

QRect captionStrip(const QRect& canvas)
{
    constexpr int height = 24;
    return {canvas.left() + padding, canvas.bottom() - padding - height, canvas.width() - 2 * padding, height};
}

void paintScaleBar(QPainter& painter, const QRect& strip, double metresPerPixel)
{
    const double metres = roundNumberBelow(longestBar * metresPerPixel);
    const double pixels = metres / metresPerPixel;
    const QString text = metres >= 1000 ? Captions::tr("%L1 km").arg(metres / 1000) : Captions::tr("%L1 m").arg(metres);
    QRect plate = strip;
    plate.setWidth(static_cast<int>(pixels) + painter.fontMetrics().horizontalAdvance(text) + 3 * padding);
    paintPlate(painter, plate);
    const QPointF start(plate.left() + padding, plate.center().y() + 3.5);
    const QPointF end = start + QPointF(pixels, 0);
    const QPointF tick(0, -6);
    painter.drawPolyline(QPolygonF({start + tick, start, end, end + tick}));
    painter.drawText(plate.adjusted(0, 0, -padding, 0), Qt::AlignRight | Qt::AlignVCenter, text);
}

bool hasRoomForBoth(const QPainter& painter, const QRect& strip, const QString& readout)
{
    return longestBar + painter.fontMetrics().horizontalAdvance(readout + "500 km") + 6 * padding < strip.width();
}

QString describePoint(const HeightField& terrain, Vec2 cell)
{
    if (!terrain.heights.covers(cell))
        return {};
    const double kilometres = terrain.cellSize / 1000;
    const int decimals = terrain.cellSize < 10 ? 3 : 2;
    return Captions::tr("%L1 km E  %L2 km N  ·  %L3 m")
        .arg((cell.x + 0.5) * kilometres, 0, 'f', decimals)
        .arg((terrain.heights.height() - 0.5 - cell.y) * kilometres, 0, 'f', decimals)
        .arg(sampleBilinear(terrain.heights, cell), 0, 'f', 0);
}

void paintReadout(QPainter& painter, const QRect& strip, const QString& text)
{
    if (text.isEmpty())
        return;
    QRect plate = strip;
    plate.setLeft(strip.right() - painter.fontMetrics().horizontalAdvance(text) - 2 * padding);
    paintPlate(painter, plate);
    painter.drawText(plate, Qt::AlignCenter, text);
}

} // namespace ridgeline::ui
