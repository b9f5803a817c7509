#include "ui/canvas/canvas.h"

#include "ui/canvas/map_captions.h"

#include <QPainter>

namespace ridgeline::ui {

Canvas::Canvas(const Document& document, QWidget* parent) : ToolCanvas(document, parent), map_(document, view())
{
    setAccessibleName(tr("Map"));
    const auto followSize = [this, &document] { view().setMapSize(document.project().layout.size); };
    followSize();
    connect(&document, &Document::inputsChanged, this, followSize);
    connect(&map_, &MapPainter::changed, this, qOverload<>(&QWidget::update));
}

QString Canvas::readout() const
{
    const auto& terrain = map_.preview().terrain;
    const std::optional<QPointF> pointer = hover();
    if (!pointer || !terrain)
        return {};
    // Convert by way of map fractions, since a draft terrain has fewer cells than the map.
    return describePoint(*terrain, toCells(view().toPlace(*pointer), terrain->heights.size()));
}

void Canvas::paintPicture(QPainter& painter, const QRect& exposed)
{
    if (!map_.preview().terrain)
        painter.fillRect(view().mapRect(), palette().mid());
    map_.paint(painter, exposed, tool().layer(), toolIsWorking() || tool().layer() == nullptr);
}

void Canvas::paintCaptions(QPainter& painter)
{
    const auto& terrain = map_.preview().terrain;
    if (!terrain)
        return;
    const QRect strip = captionStrip(rect());
    const QString point = readout();
    if (point.isEmpty() || hasRoomForBoth(painter, strip, point))
        paintScaleBar(painter, strip, terrain->cellSize * terrain->heights.width() / view().mapRect().width());
    paintReadout(painter, strip, point);
}

} // namespace ridgeline::ui
