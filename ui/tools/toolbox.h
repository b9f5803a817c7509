#pragma once

#include "ui/canvas/canvas.h"
#include "ui/tools/brush_tool.h"

#include <QKeySequence>
#include <variant>

namespace ridgeline::ui {

/// What the artist is doing, by which the tools are grouped.
enum class Activity { Draw, Water, Refine, Sculpt, Build, Paint, Walk };
constexpr int activityCount = 7;

/// A tool or a brush, as the Tools menu and the tool bar offer it.
struct ToolEntry {
    const char* name = ""; ///< the action's name, and its icon's if it has a button
    QString text;
    QKeySequence key;
    QString toolTip; ///< an entry that has one gets a button, besides its line in the menu
    QString hint;    ///< one line on how to work it; empty for that of a plain brush
    std::variant<Tool*, BrushKind> tool;
};

/// The tools of a canvas, and which of them is in hand. Each stage's panel adds its own.
class Toolbox : public QObject {
    Q_OBJECT

public:
    Toolbox(Document& document, const Selection& selection, Canvas& canvas);

    /// Makes a tool that lives as long as the canvas.
    template <class SomeTool, class... Arguments>
    [[nodiscard]] SomeTool& make(Arguments&... arguments)
    {
        auto* tool = new SomeTool(arguments..., canvas_.view());
        tool->setParent(this);
        return *tool;
    }
    /// Offers some entries for an activity, after those that it has already.
    void addGroup(Activity activity, const std::vector<ToolEntry>& entries);
    /// The entries of each activity, in their order.
    [[nodiscard]] const std::array<std::vector<ToolEntry>, activityCount>& groups() const { return groups_; }

    /// Whether the left button works the tool in the 3D view too. Taking up a tool that sculpts or builds switches it
    /// on.
    [[nodiscard]] bool paintsIn3d() const { return paintsIn3d_; }
    void setPaintsIn3d(bool paints);

    [[nodiscard]] BrushTool& brush() { return brush_; }
    [[nodiscard]] Tool& current() const { return *current_; }
    [[nodiscard]] bool holds(const Tool& tool) const { return current_ == &tool; }
    [[nodiscard]] bool holdsBrush(const BrushKind& kind) const { return holds(brush_) && brush_.brush().kind == kind; }
    [[nodiscard]] bool holds(const ToolEntry& entry) const;
    void take(Tool& tool);
    void takeBrush(const BrushKind& kind);
    void take(const ToolEntry& entry);

    /// One line on how to work the tool in hand.
    [[nodiscard]] QString hint() const;

signals:
    /// Another tool is in hand, or the brush has another kind, size or mode.
    void changed();

private:
    Canvas& canvas_;
    BrushTool brush_;
    Tool* current_ = &brush_;
    std::array<std::vector<ToolEntry>, activityCount> groups_;
    bool paintsIn3d_ = false;
};

} // namespace ridgeline::ui
