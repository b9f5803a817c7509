#pragma once

#include "ui/stages/stage_panel.h"

namespace ridgeline::ui {

class LakeTool;
class RiverTool;
class Tool;

/// The panel of the drainage stage: how wet the land is, and the river and the lake that are selected.
class RiverPanel : public StagePanel {
    Q_OBJECT

public:
    explicit RiverPanel(const EditorContext& context);

private:
    [[nodiscard]] QWidget* createWetnessPanel();
    [[nodiscard]] QWidget* createRiverPanel(ImportCommands& imports);
    [[nodiscard]] QWidget* createLakePanel();
    [[nodiscard]] QWidget* createNotes(const Synthesiser& synthesiser);
    [[nodiscard]] QWidget* toolButton(const char* name, const QString& text, const QString& toolTip, Tool& tool);

    Document& document_;
    Selection& selection_;
    Toolbox& tools_;
    RiverTool& riverTool_;
    LakeTool& lakeTool_;
};

} // namespace ridgeline::ui
