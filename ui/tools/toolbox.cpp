#include "ui/tools/toolbox.h"

namespace ridgeline::ui {

Toolbox::Toolbox(Document& document, const Synthesiser& synthesiser, SkylineEdits& skylines, Canvas& canvas,
                 Viewport& viewport)
    : QObject(&canvas), canvas_(canvas), brush_(document, skylines.selection(), canvas.view()),
      stamps_(document, skylines.selection(), canvas.view()), pins_(document, skylines.selection(), canvas.view()),
      standing_(skylines, viewport, canvas.view()), patches_(document, skylines.selection(), synthesiser, canvas.view())
{
    canvas_.setTool(brush_);
    canvas_.map().addMarkers([this](QPainter& painter) { standing_.paintViews(painter); });
    connect(&brush_, &Tool::outlineChanged, this, &Toolbox::changed);
    connect(&skylines, &SkylineEdits::changed, &canvas, qOverload<>(&QWidget::update)); // as any selection does
    connect(&viewport, &Viewport::stanceChanged, &canvas, qOverload<>(&QWidget::update));
}

void Toolbox::take(Tool& tool)
{
    current_ = &tool;
    canvas_.setTool(tool);
    emit changed();
}

void Toolbox::takeBrush(BrushKind kind)
{
    if (current_ != &brush_)
        take(brush_);
    brush_.setKind(kind);
}

QString Toolbox::hint() const
{
    if (current_ == &stamps_)
        return tr("Drag a stamp to move it, its dot to turn it, its square to scale it");
    if (current_ == &pins_)
        return tr("Click to put in a pin, then type its height  ·  Drag to move one");
    if (current_ == &standing_)
        return tr("Click to stand, drag to aim; or click a cone or a ridge");
    if (current_ == &patches_)
        return tr("Drag across the example, then click here to place its detail");
    if (brush_.fills())
        return tr("Click an area to fill it  ·  G to paint again");
    if (holdsBrush(BrushKind::Region))
        return tr("Paint where the selected style goes  ·  G to fill");
    if (holdsBrush(BrushKind::Detail))
        return tr("Paint where the example gives its detail  ·  G to fill");
    if (holdsBrush(BrushKind::Class))
        return tr("Paint where the selected class goes  ·  G to fill");
    if (holdsBrush(BrushKind::Valley))
        return tr("Drag to draw a valley or the course of a river");
    if (brush_.brush().paintsAreas())
        return tr("Drag to paint  ·  G to fill  ·  Space to pan");
    return tr("Drag to draw  ·  Space to pan  ·  Wheel to zoom");
}

} // namespace ridgeline::ui
