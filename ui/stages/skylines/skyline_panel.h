#pragma once

#include "ui/stages/skylines/skyline_tool.h"
#include "ui/stages/skylines/stand_tool.h"
#include "ui/stages/stage_panel.h"

namespace ridgeline::ui {

/// The settings of the skyline stage: the camera, the views, and the selected stroke.
class SkylinePanel : public StagePanel {
    Q_OBJECT

public:
    explicit SkylinePanel(const EditorContext& context);

private:
    [[nodiscard]] QWidget* createCameraPanel(Toolbox& tools, StandTool& standing);
    [[nodiscard]] QWidget* createViewsPanel(StandTool& standing, ImportCommands& imports);
    [[nodiscard]] QWidget* createStrokePanel();
    [[nodiscard]] QWidget* createOptionsPanel(SkylineTool& drawing);
    /// Has the notice bar tell of each stroke that was left out, once. Lesser notes are shown in the panel.
    void tellOfOmissions(const Preview& preview);
    /// Calls `show` now, and whenever anything about the skylines or the camera changes.
    void follow(const std::function<void()>& show);

    Document& document_;
    SkylineEdits& edits_;
    Viewport& viewport_;
    Workspace& workspace_;
    QStringList toldOf_; ///< the notes that the notice bar has shown
};

} // namespace ridgeline::ui
