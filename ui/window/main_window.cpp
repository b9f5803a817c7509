#include "ui/window/main_window.h"

#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/look_panel.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/stage_panel.h"
#include "ui/tools/ground_pointer.h"
#include "ui/tools/toolbox.h"
#include "ui/window/help_menu.h"
#include "ui/window/menus.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>

namespace ridgeline::ui {
namespace {

constexpr auto geometrySetting = "windowGeometry";
constexpr auto docksSetting = "windowDocks";
constexpr auto splitSetting = "windowSplit";

QString summaryOf(const Preview& preview)
{
    const HeightField& terrain = *preview.terrain;
    return MainWindow::tr("%1 × %2 cells of %L3 m  ·  %L4 to %L5 m high")
        .arg(terrain.heights.width())
        .arg(terrain.heights.height())
        .arg(terrain.cellSize, 0, 'g', 4)
        .arg(preview.heights.min, 0, 'f', 0)
        .arg(preview.heights.max, 0, 'f', 0);
}

void showState(JobIndicator& indicator, const Synthesiser& synthesiser)
{
    switch (synthesiser.state()) {
    case Synthesiser::State::Working:
        return indicator.showWorking(MainWindow::tr("Making the terrain…"));
    case Synthesiser::State::TryingStyle:
        return indicator.showWorking(MainWindow::tr("Reading the style…"));
    case Synthesiser::State::Done:
        return indicator.showIdle(summaryOf(synthesiser.preview()));
    case Synthesiser::State::Stopped:
        return indicator.showIdle(MainWindow::tr("The terrain is out of date. Press F5 to update it."));
    }
}

} // namespace

MainWindow::MainWindow(Project project)
    : document_(std::move(project)), selection_(document_), synthesiser_(document_),
      files_(document_, synthesiser_, *this), imports_(document_, selection_, synthesiser_, files_, *this),
      exports_(document_, synthesiser_, files_, *this), workspace_(new Workspace(document_, synthesiser_)),
      tools_(new Toolbox(document_, selection_, workspace_->canvas()))
{
    setCentralWidget(workspace_);
    createDocks();
    new GroundPointer(viewport(), *tools_, canvas().view());
    createMenusAndToolBars(*this);
    addHelpMenu(*this);
    createStatusBar();

    NoticeBar* bar = &notices();
    connect(&synthesiser_, &Synthesiser::failed, bar, &NoticeBar::showError);
    connect(&synthesiser_, &Synthesiser::noted, bar,
            [bar](const QStringList& notes) { bar->showNote(notes.join('\n')); });
    connect(&files_, &FileCommands::failed, bar, &NoticeBar::showError);
    connect(&files_, &FileCommands::noted, bar, &NoticeBar::showNote);
    connect(&files_, &FileCommands::started, bar, &QWidget::hide);
    connect(&document_.history(), &History::failed, bar, &NoticeBar::showError);
    connect(&document_, &Document::inputsChanged, bar, &NoticeBar::dismissError);
    connect(tools_, &Toolbox::changed, workspace_, [this] { workspace_->setMapHint(tools_->hint()); });
    workspace_->setMapHint(tools_->hint());
    connect(&document_, &Document::savingChanged, this, &MainWindow::showTitle);
    showTitle();

    if (!restoreGeometry(QSettings().value(geometrySetting).toByteArray()))
        resize(QSize(1680, 960).boundedTo(screen()->availableSize() - QSize(16, 48)));
    restoreState(QSettings().value(docksSetting).toByteArray());
    workspace_->restoreSplit(QSettings().value(splitSetting).toByteArray());
    setAcceptDrops(true);
    canvas().setFocus();
}

MainWindow::~MainWindow()
{
    // The panels and the views refer to the members, which would otherwise go first. A dock that is going must not tell
    // its panel that it is hidden.
    for (const QDockWidget* dock : docks_)
        dock->disconnect(dock->widget());
    qDeleteAll(docks_);
    delete centralWidget();
}

void MainWindow::createDocks()
{
    const auto add = [this](const char* name, const QString& title, QWidget* content) {
        auto* dock = new QDockWidget(title, this);
        dock->setObjectName(name);
        dock->setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
        dock->setWidget(content);
        docks_ << dock;
        return dock;
    };
    const EditorContext context{document_, selection_, synthesiser_, files_, imports_, *tools_, *workspace_, *this};
    for (const StageEntry& stage : stageTable()) {
        StagePanel* panel = stage.createPanel(context);
        QDockWidget* dock = add(stage.dockName, stage.title, panel);
        connect(panel, &StagePanel::wanted, dock, &QWidget::raise);
        connect(dock, &QDockWidget::visibilityChanged, panel, &StagePanel::setOnTop);
    }
    auto* look = new LookPanel(viewport());
    look->setContentsMargins(12, 10, 12, 10);
    add("lookDock", tr("Look"), look);
    // Down the side, the tabs have room for their whole names.
    setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::West);
    setTabPosition(Qt::RightDockWidgetArea, QTabWidget::East);
    resetDocks();
}

void MainWindow::resetDocks()
{
    for (QDockWidget* dock : docks_) {
        dock->setFloating(false);
        addDockWidget(Qt::LeftDockWidgetArea, dock);
        if (dock != docks_.front())
            tabifyDockWidget(docks_.front(), dock);
        dock->show();
    }
    docks_.front()->raise();
    resizeDocks({docks_.front()}, {docks_.front()->widget()->minimumWidth()}, Qt::Horizontal);
    workspace_->resetSplit();
}

void MainWindow::createStatusBar()
{
    auto* synthesis = new JobIndicator;
    synthesis->setObjectName("synthesis");
    connect(&synthesiser_, &Synthesiser::stateChanged, this, [=, this] { showState(*synthesis, synthesiser_); });
    connect(&synthesiser_, &Synthesiser::progressed, synthesis, &JobIndicator::setPercent);
    connect(synthesis, &JobIndicator::cancelRequested, &synthesiser_, &Synthesiser::cancel);
    showState(*synthesis, synthesiser_);

    auto* file = new JobIndicator;
    connect(&files_, &FileCommands::started, file, &JobIndicator::showWorking);
    connect(&files_.worker(), &Worker::progressed, file, &JobIndicator::setPercent);
    connect(&files_.worker(), &Worker::busyChanged, file, &QWidget::setVisible);
    connect(file, &JobIndicator::cancelRequested, &files_.worker(), &Worker::cancel);

    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(synthesis);
    statusBar()->addPermanentWidget(new QWidget, 1);
    statusBar()->addPermanentWidget(file);
    file->hide();
}

void MainWindow::showTitle()
{
    setWindowTitle(tr("%1[*] – Ridgeline").arg(files_.projectName()));
    setWindowModified(document_.hasUnsavedWork());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    const bool busy = files_.worker().busy();
    // Saving takes time, so with work to lose this request is refused, and a new one is made when the work is safe.
    event->setAccepted(std::exchange(mayClose_, false) || (!busy && !document_.hasUnsavedWork()));
    if (event->isAccepted()) {
        QSettings settings;
        settings.setValue(geometrySetting, saveGeometry());
        settings.setValue(docksSetting, saveState());
        settings.setValue(splitSetting, workspace_->split());
    } else if (!busy || confirm(this, tr("A file is still being read or written. Quit anyway?"))) {
        files_.afterSecuringWork([this] {
            mayClose_ = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    if (urls.size() == 1 && urls.front().isLocalFile() && !files_.worker().busy())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, because a question asked now would hold up the program that the file came from.
    const auto take = [this, file = toPath(event->mimeData()->urls().value(0).toLocalFile())] { imports_.take(file); };
    QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
    event->acceptProposedAction();
}

} // namespace ridgeline::ui
