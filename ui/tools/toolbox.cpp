#include "ui/tools/toolbox.h"

namespace ridgeline::ui {

Toolbox::Toolbox(Document& document, const Selection& selection, Canvas& canvas)
    : QObject(&canvas), canvas_(canvas), brush_(document, selection, canvas.view())
{
    canvas_.setTool(brush_);
    connect(&brush_, &Tool::outlineChanged, this, &Toolbox::changed);
    connect(&selection, &Selection::changed, &canvas, qOverload<>(&QWidget::update));
}

void Toolbox::addGroup(Activity activity, const std::vector<ToolEntry>& entries)
{
    std::ranges::copy(entries, std::back_inserter(groups_[static_cast<int>(activity)]));
}

void Toolbox::setPaintsIn3d(bool paints)
{
    paintsIn3d_ = paints;
    emit changed();
}

bool Toolbox::holds(const ToolEntry& entry) const
{
    const auto* kind = std::get_if<BrushKind>(&entry.tool);
    return kind != nullptr ? holdsBrush(*kind) : holds(*std::get<Tool*>(entry.tool));
}

void Toolbox::take(const ToolEntry& entry)
{
    if (const auto* kind = std::get_if<BrushKind>(&entry.tool))
        takeBrush(*kind);
    else
        take(*std::get<Tool*>(entry.tool));
}

void Toolbox::take(Tool& tool)
{
    current_ = &tool;
    canvas_.setTool(tool);
    for (const Activity activity : {Activity::Sculpt, Activity::Build})
        paintsIn3d_ |= std::ranges::any_of(groups_[static_cast<int>(activity)],
                                           [this](const ToolEntry& entry) { return holds(entry); });
    emit changed();
}

void Toolbox::takeBrush(const BrushKind& kind)
{
    if (current_ != &brush_)
        take(brush_);
    brush_.setKind(kind);
}

QString Toolbox::hint() const
{
    if (holds(brush_) && brush_.fills())
        return tr("Click an area to fill it  ·  G to paint again");
    for (const std::vector<ToolEntry>& group : groups_)
        for (const ToolEntry& entry : group)
            if (holds(entry) && !entry.hint.isEmpty())
                return entry.hint;
    if (brush_.brush().paintsAreas())
        return tr("Drag to paint  ·  G to fill  ·  Space to pan");
    return tr("Drag to draw  ·  Space to pan  ·  Wheel to zoom");
}

} // namespace ridgeline::ui
