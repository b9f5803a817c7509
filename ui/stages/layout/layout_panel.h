#pragma once

#include "ui/stages/stage_panel.h"

namespace ridgeline::ui {

class Section;
class PinTool;
class StampTool;

/// The settings of the layout stage, in sections. Taking up a tool opens the section that goes with it.
class LayoutPanel : public StagePanel {
    Q_OBJECT

public:
    explicit LayoutPanel(const EditorContext& context);

private:
    static void offerTools(Toolbox& tools, StampTool& stamps, PinTool& pins);
    /// Opens a section, and folds the one that the last tool opened, so that the column stays short.
    void showFor(Section* section);

    Section* shown_ = nullptr;    ///< the section of the tool in hand
    Section* borrowed_ = nullptr; ///< that section, if it was folded before the tool opened it
};

} // namespace ridgeline::ui
