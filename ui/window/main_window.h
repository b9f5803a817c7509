#pragma once

#include "ui/export/export_commands.h"
#include "ui/files/import_commands.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

namespace ridgeline::ui {

class Toolbox;

/// The editor: one document, the views and panels that show it, and the wiring between them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Starts to synthesise the project at once.
    explicit MainWindow(Project project);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Synthesiser& synthesiser() { return synthesiser_; }
    [[nodiscard]] FileCommands& files() { return files_; }
    [[nodiscard]] ImportCommands& imports() { return imports_; }
    [[nodiscard]] ExportCommands& exports() { return exports_; }
    [[nodiscard]] Selection& selection() { return selection_; }
    [[nodiscard]] Toolbox& tools() { return *tools_; }
    [[nodiscard]] Canvas& canvas() { return workspace_->canvas(); }
    [[nodiscard]] Viewport& viewport() { return workspace_->viewport(); }
    [[nodiscard]] NoticeBar& notices() { return workspace_->notices(); }

    /// The stages' docks in the order of the work, and then the 3D view's.
    [[nodiscard]] const QList<QDockWidget*>& docks() const { return docks_; }
    /// Puts the docks back where a first run has them: as tabs on the left.
    void resetDocks();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void createDocks();
    void createStatusBar();
    void showTitle();

    Document document_;
    Selection selection_;
    Synthesiser synthesiser_;
    FileCommands files_;
    ImportCommands imports_;
    ExportCommands exports_;
    Workspace* workspace_;
    Toolbox* tools_;
    QList<QDockWidget*> docks_;
    bool mayClose_ = false;
};

} // namespace ridgeline::ui
