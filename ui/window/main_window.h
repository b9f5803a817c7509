#pragma once

#include "ui/export/export_commands.h"
#include "ui/files/import_commands.h"
#include "ui/stages/skylines/skyline_edits.h"

#include <QMainWindow>

class QSplitter;

namespace ridgeline::ui {

class Canvas;
class LayoutPanel;
class NoticeBar;
class SkylinePanel;
class SkylineTool;
class Toolbox;
class Viewport;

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
    [[nodiscard]] Canvas& canvas() { return *canvas_; }
    [[nodiscard]] Toolbox& tools() { return *tools_; }
    [[nodiscard]] Viewport& viewport() { return *viewport_; }
    [[nodiscard]] SkylineTool& skylineTool() { return *skylineTool_; }
    [[nodiscard]] NoticeBar& notices() { return *notices_; }
    [[nodiscard]] LayoutPanel& layoutStage() { return *layoutStage_; }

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
    [[nodiscard]] QWidget* createViews();
    /// Gives the map and the 3D view these proportions for a while. An empty list gives the artist's own back.
    void lendSplit(const QList<int>& sizes);
    void showPhotograph(bool wanted);
    void createStatusBar();
    void showPreview();
    void showInViewport();
    void tellOfSkylines();
    void showTitle();

    Document document_;
    Selection selection_;
    Synthesiser synthesiser_;
    FileCommands files_;
    ImportCommands imports_;
    ExportCommands exports_;
    SkylineEdits skylines_;
    Canvas* canvas_;
    Viewport* viewport_;
    Toolbox* tools_;
    SkylineTool* skylineTool_;
    NoticeBar* notices_;
    LayoutPanel* layoutStage_;
    SkylinePanel* skylineStage_;
    QList<QDockWidget*> docks_;
    QSplitter* splitter_ = nullptr;
    QWidget* photographPane_ = nullptr;
    QByteArray ownSplit_; ///< while it is lent
    QStringList toldOfSkylines_;
    bool photographWanted_ = false;
    bool mayClose_ = false;
};

} // namespace ridgeline::ui
