#include "ui/stages/colour/photograph_canvas.h"

#include "ui/canvas/map_captions.h"
#include "ui/canvas/map_markers.h"
#include "ui/canvas/map_painter.h"

#include <QPainter>

namespace ridgeline::ui {

PhotographCanvas::PhotographCanvas(Document& document, const Selection& selection, const BrushTool& mapBrush,
                                   const MapPainter& map)
    : ToolCanvas(document), document_(document), map_(map), brush_(document, selection, view())
{
    setAccessibleName(tr("Photograph"));
    brush_.setKind(brushes::photographClass);
    setTool(brush_);
    connect(&mapBrush, &Tool::outlineChanged, this, [this, &mapBrush] {
        if (mapBrush.brush().paintsAreas())
            brush_.setSize(mapBrush.size());
        brush_.setFills(mapBrush.fills());
    });
    const auto follow = [this] {
        view().setMapSize(document_.project().photographClasses->size());
        update();
    };
    follow();
    connect(&document, &Document::inputsChanged, this, follow);
    connect(&map, &MapPainter::changed, this, qOverload<>(&QWidget::update));
}

void PhotographCanvas::paintPicture(QPainter& painter, const QRect& exposed)
{
    const ColourSettings& colour = document_.project().colour;
    if (!colour.photograph)
        return;
    if (pictured_.lock() != colour.photograph) {
        pictured_ = colour.photograph;
        picture_ = ReliefImage(colour.photograph->colours);
    }
    const QRectF map = view().mapRect();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(map, picture_.forWidth(map.width() * devicePixelRatioF()));
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
    const Classes& classes = document_.shown(&Project::photographClasses);
    if (map_.shows(Overlay::Design) || toolIsWorking())
        paintOverlay(painter, view(), map.intersected(exposed), classes.size(), [&](const OverlayWindow& window) {
            return drawRegionOverlay(classes, window, 0.07F, 1, colour.keys);
        });
    painter.setRenderHint(QPainter::Antialiasing);
}

void PhotographCanvas::paintCaptions(QPainter& painter)
{
    const std::optional<QPointF> pointer = hover();
    if (!pointer)
        return;
    const Classes& classes = document_.shown(&Project::photographClasses);
    const std::int8_t own = classes[cellAt(view().toPlace(*pointer), classes.size())];
    paintReadout(painter, captionStrip(rect()), own > 0 ? tr("Class %1").arg(own) : tr("Never copied"));
}

} // namespace ridgeline::ui
