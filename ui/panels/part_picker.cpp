#include "ui/panels/part_picker.h"

#include "ui/canvas/map_markers.h"

#include <QMouseEvent>
#include <QPainter>

namespace ridgeline::ui {

PartPicker::PartPicker(Outline outline, int least) : outline_(outline), least_(least)
{
    setObjectName("picker");
    setCursor(Qt::CrossCursor);
}

void PartPicker::setSurvey(Size cells, ReliefImage relief)
{
    whole_ = QRect(0, 0, cells.width, cells.height);
    relief_ = std::move(relief);
    view_.setMapSize(cells);
    update();
}

void PartPicker::setPart(QRect part)
{
    const QSize size = part.size().expandedTo({least_, least_}).boundedTo(whole_.size());
    part_ = QRect({std::clamp(part.x(), 0, whole_.width() - size.width()),
                   std::clamp(part.y(), 0, whole_.height() - size.height())},
                  size);
    update();
    emit partChanged();
}

void PartPicker::resizeEvent(QResizeEvent* /*event*/)
{
    view_.setCanvasSize(size());
}

void PartPicker::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(rect(), palette().dark());
    if (relief_.empty())
        return;
    const QRectF map = view_.mapRect();
    painter.drawImage(map, relief_.forWidth(map.width() * devicePixelRatioF()));
    const QRectF part(map.topLeft() + QPointF(part_.topLeft()) * view_.scale(), QSizeF(part_.size()) * view_.scale());
    QPainterPath outline;
    if (outline_ == Outline::Oval)
        outline.addEllipse(part);
    else
        outline.addRect(part);
    QPainterPath unused = outline;
    unused.addRect(map);
    painter.fillPath(unused, QColor(0, 0, 0, 110));
    paintLine(painter, outline, Qt::white);
}

void PartPicker::mousePressEvent(QMouseEvent* event)
{
    start_ = cellAt(*event);
    moved_ = part_ != whole_ && part_.contains(start_) ? part_ : QRect();
    emit dragged();
}

void PartPicker::mouseMoveEvent(QMouseEvent* event)
{
    const QPoint cell = cellAt(*event);
    setPart(moved_.isNull() ? QRect::span(start_, cell) & whole_ : moved_.translated(cell - start_));
}

void PartPicker::wheelEvent(QWheelEvent* event)
{
    view_.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
    update();
}

QPoint PartPicker::cellAt(const QMouseEvent& event) const
{
    const Vec2 cell = view_.toCell(event.position());
    return {qRound(cell.x), qRound(cell.y)};
}

} // namespace ridgeline::ui
