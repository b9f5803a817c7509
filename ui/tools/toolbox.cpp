#include "ui/tools/toolbox.h"

namespace ridgeline::ui {

Toolbox::Toolbox(Document& document, Selection& selection, Canvas& canvas)
    : QObject(&canvas), canvas_(canvas), brush_(document, selection, canvas.view()),
      stamps_(document, selection, canvas.view()), pins_(document, selection, canvas.view())
{
    canvas_.setTool(brush_);
    connect(&brush_, &Tool::outlineChanged, this, &Toolbox::changed);
    connect(&selection, &Selection::changed, &canvas, qOverload<>(&QWidget::update));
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
    if (brush_.fills())
        return tr("Click an area to fill it  ·  G to paint again");
    if (holdsBrush(BrushKind::Region))
        return tr("Paint where the selected style goes  ·  G to fill");
    if (brush_.brush().paintsAreas())
        return tr("Drag to paint  ·  G to fill  ·  Space to pan");
    return tr("Drag to draw  ·  Space to pan  ·  Wheel to zoom");
}

} // namespace ridgeline::ui
