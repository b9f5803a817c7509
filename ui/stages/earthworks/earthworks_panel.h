#pragma once

#include "ui/stages/stage_panel.h"

namespace ridgeline::ui {

class PadTool;
class RoadTool;
class RulerTool;
class Sculptor;
class Tool;

/// The panel of the earthworks stage. It shows the settings of whichever of its tools was last in hand.
class EarthworksPanel : public StagePanel {
    Q_OBJECT

public:
    explicit EarthworksPanel(const EditorContext& context);

private:
    void addTools();
    void showSculptingLive(Workspace& workspace, const Synthesiser& synthesiser);
    [[nodiscard]] QWidget* createSculptPanel();
    [[nodiscard]] QWidget* createRoadPanel(const Synthesiser& synthesiser, ImportCommands& imports);
    [[nodiscard]] QWidget* createPadPanel(const Synthesiser& synthesiser);
    [[nodiscard]] QWidget* createRulerPanel();
    [[nodiscard]] QWidget* createSharedPanel(Workspace& workspace);

    Document& document_;
    Selection& selection_;
    Toolbox& tools_;
    Sculptor& sculptor_;
    RoadTool& roads_;
    PadTool& pads_;
    RulerTool& ruler_;
    std::vector<Tool*> sculptTools_; ///< in the order of `SculptMode`
};

} // namespace ridgeline::ui
