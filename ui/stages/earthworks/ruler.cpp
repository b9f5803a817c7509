#include "ui/stages/earthworks/ruler.h"

#include "ui/canvas/map_markers.h"

#include <QPainter>
#include <QtMath>

namespace ridgeline::ui {

RulerTool::RulerTool(const Synthesiser& synthesiser, const MapView& view) : synthesiser_(synthesiser), view_(view)
{
    connect(&synthesiser, &Synthesiser::previewChanged, this, &RulerTool::measure);
}

void RulerTool::press(const Pointer& pointer)
{
    from_ = view_.toPlace(pointer.position);
    drag(pointer);
}

void RulerTool::drag(const Pointer& pointer)
{
    to_ = view_.toPlace(pointer.position);
    measure();
}

void RulerTool::measure()
{
    const auto& terrain = synthesiser_.preview().terrain;
    transect_ = terrain && from_ != to_ ? transectOf(*terrain, from_, to_) : Transect();
    emit lookChanged();
}

QString RulerTool::reading() const
{
    if (transect_.heights.empty())
        return tr("Drag across the map or the 3D view");
    const float rise = transect_.heights.back() - transect_.heights.front();
    return tr("Distance %L1 m, at a grade of %L2%\nUp %L3 m, down %L4 m\nSteepest %L5°")
        .arg(transect_.distance, 0, 'f', 1)
        .arg(100 * rise / transect_.distance, 0, 'f', 1)
        .arg(transect_.climb, 0, 'f', 1)
        .arg(transect_.descent, 0, 'f', 1)
        .arg(qRadiansToDegrees(std::atan(transect_.steepest)), 0, 'f', 0);
}

QList<QPolygonF> RulerTool::guides() const
{
    return from_ == to_ ? QList<QPolygonF>()
                        : QList<QPolygonF>{QPolygonF({view_.fromPlace(from_), view_.fromPlace(to_)})};
}

void RulerTool::paintHandles(QPainter& painter) const
{
    for (const QPolygonF& line : guides()) {
        paintPolyline(painter, line, Qt::white);
        paintPin(painter, line.back(), tr("%L1 m").arg(transect_.distance, 0, 'f', 0), PinLook::Plain);
    }
}

ProfileChart::ProfileChart(const RulerTool& ruler) : ruler_(ruler)
{
    setObjectName("rulerProfile");
    setFixedHeight(90);
    setAccessibleName(tr("Profile"));
    connect(&ruler, &Tool::lookChanged, this, qOverload<>(&QWidget::update));
}

void ProfileChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const std::vector<float>& heights = ruler_.transect().heights;
    if (heights.empty())
        return;
    const auto [lowest, highest] = std::ranges::minmax(heights);
    const QRectF frame = QRectF(rect()).adjusted(0, 6, 0, -6);
    QPolygonF ground({QPointF(0, height())});
    for (std::size_t index = 0; index < heights.size(); ++index)
        ground << QPointF(frame.width() * static_cast<double>(index) / static_cast<double>(heights.size() - 1),
                          frame.bottom() -
                              frame.height() * (heights[index] - lowest) / std::max(highest - lowest, 1.0F));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QColor(0xd9b27c));
    painter.setBrush(QColor(0xd9, 0xb2, 0x7c, 70));
    painter.drawPolygon(ground << QPointF(width(), height()));
    painter.setPen(palette().text().color());
    painter.drawText(rect().adjusted(3, 0, 0, 0), Qt::AlignTop, RulerTool::tr("%L1 m").arg(highest, 0, 'f', 0));
    painter.drawText(rect().adjusted(3, 0, 0, 0), Qt::AlignBottom, RulerTool::tr("%L1 m").arg(lowest, 0, 'f', 0));
}

} // namespace ridgeline::ui
