#pragma once

#include "ui/canvas/canvas.h"
#include "ui/stages/detail/patch_tool.h"
#include "ui/stages/layout/pin_tool.h"
#include "ui/stages/layout/stamp_tool.h"
#include "ui/stages/skylines/stand_tool.h"
#include "ui/tools/brush_tool.h"

namespace ridgeline::ui {

/// The tools of a canvas, and which of them is in hand.
class Toolbox : public QObject {
    Q_OBJECT

public:
    Toolbox(Document& document, const Synthesiser& synthesiser, SkylineEdits& skylines, Canvas& canvas,
            Viewport& viewport);

    [[nodiscard]] BrushTool& brush() { return brush_; }
    [[nodiscard]] StampTool& stamps() { return stamps_; }
    [[nodiscard]] PinTool& pins() { return pins_; }
    [[nodiscard]] StandTool& standing() { return standing_; }

    [[nodiscard]] PatchTool& patches() { return patches_; }
    [[nodiscard]] Tool& current() const { return *current_; }
    [[nodiscard]] bool holdsBrush(BrushKind kind) const { return current_ == &brush_ && brush_.brush().kind == kind; }
    void take(Tool& tool);
    void takeBrush(BrushKind kind);

    /// One line on how to work the tool in hand.
    [[nodiscard]] QString hint() const;

signals:
    /// Another tool is in hand, or the brush has another kind, size or mode.
    void changed();

private:
    Canvas& canvas_;
    BrushTool brush_;
    StampTool stamps_;
    PinTool pins_;
    StandTool standing_;
    PatchTool patches_;
    Tool* current_ = &brush_;
};

} // namespace ridgeline::ui
