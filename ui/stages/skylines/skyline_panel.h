#pragma once

#include "ui/files/import_commands.h"
#include "ui/stages/skylines/skyline_tool.h"
#include "ui/stages/skylines/stand_tool.h"

#include <QScrollArea>

namespace ridgeline::ui {

class Toolbox;

/// The settings of the skyline stage: the camera, the views, and the selected stroke.
class SkylinePanel : public QScrollArea {
    Q_OBJECT

public:
    SkylinePanel(Document& document, SkylineEdits& edits, SkylineTool& drawing, Toolbox& tools, Viewport& viewport,
                 ImportCommands& imports);

    /// Whether the 3D view should show the terrain without its skylines.
    [[nodiscard]] bool showsBefore() const { return showsBefore_; }

signals:
    void showsBeforeChanged();

private:
    [[nodiscard]] QWidget* createCameraPanel(Toolbox& tools);
    [[nodiscard]] QWidget* createViewsPanel(StandTool& standing, ImportCommands& imports);
    [[nodiscard]] QWidget* createStrokePanel();
    [[nodiscard]] QWidget* createOptionsPanel(SkylineTool& drawing);
    /// Calls `show` now, and whenever anything about the skylines or the camera changes.
    void follow(const std::function<void()>& show);

    Document& document_;
    SkylineEdits& edits_;
    Viewport& viewport_;
    bool showsBefore_ = false;
};

} // namespace ridgeline::ui
