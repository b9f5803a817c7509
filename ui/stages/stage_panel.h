#pragma once

#include "ui/files/import_commands.h"

#include <QScrollArea>

namespace ridgeline::ui {

class Toolbox;
class Workspace;

/// The parts of the editor that a stage's panel works with. All of them outlive it.
struct EditorContext {
    Document& document;
    Selection& selection;
    Synthesiser& synthesiser;
    FileCommands& files;
    ImportCommands& imports;
    Toolbox& tools;
    Workspace& workspace;
    QWidget& window;
};

/// The editor's side of one stage: a column of its settings. Its constructor also adds the stage's tools to the
/// toolbox.
class StagePanel : public QScrollArea {
    Q_OBJECT

public:
    /// Called when the panel's tab comes to the front, or leaves it.
    virtual void setOnTop(bool /*onTop*/) {}

signals:
    /// The panel should come to the front, as when one of its tools is taken up.
    void wanted();

protected:
    /// Stacks the panel's contents from the top down. Call it once.
    void setRows(std::initializer_list<QWidget*> rows);
};

/// One line of the editor's table of stages.
struct StageEntry {
    std::string_view stage; ///< its name in core's table
    const char* dockName;   ///< under which the settings remember where its panel is
    QString title;
    StagePanel* (*createPanel)(const EditorContext&);
};

/// An entry for each of core's stages, in the same order.
[[nodiscard]] std::vector<StageEntry> stageTable();

} // namespace ridgeline::ui
