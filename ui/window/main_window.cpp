#include "ui/window/main_window.h"

#include "ui/appearance/theme.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/look_panel.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/colour/colour_panel.h"
#include "ui/stages/colour/photograph_canvas.h"
#include "ui/stages/detail/detail_panel.h"
#include "ui/stages/layout/layout_panel.h"
#include "ui/stages/layout/style_panel.h"
#include "ui/stages/skylines/skyline_panel.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"
#include "ui/window/help_menu.h"
#include "ui/window/menus.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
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

/// A view with a line under it that says how to work it.
QWidget* withHint(QWidget* view, QLabel* label)
{
    label->setWordWrap(false);
    label->setMinimumWidth(1);
    label->setContentsMargins(8, 3, 8, 3);
    auto* pane = new QWidget;
    pane->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(view, 1);
    column->addWidget(label);
    return pane;
}

} // namespace

MainWindow::MainWindow(Project project)
    : document_(std::move(project)), selection_(document_), synthesiser_(document_),
      files_(document_, synthesiser_, *this), imports_(document_, selection_, synthesiser_, files_, *this),
      exports_(document_, synthesiser_, files_, *this), skylines_(document_, selection_, synthesiser_),
      canvas_(new Canvas(document_)), viewport_(new Viewport),
      tools_(new Toolbox(document_, synthesiser_, skylines_, *canvas_, *viewport_)),
      skylineTool_(new SkylineTool(skylines_, *viewport_)), notices_(new NoticeBar),
      layoutStage_(new LayoutPanel(document_, selection_, synthesiser_, imports_, *tools_)),
      skylineStage_(new SkylinePanel(document_, skylines_, *skylineTool_, *tools_, *viewport_, imports_))
{
    setCentralWidget(createViews());
    createDocks();
    createMenusAndToolBars(*this);
    addHelpMenu(*this);
    createStatusBar();

    connect(&synthesiser_, &Synthesiser::previewChanged, this, &MainWindow::showPreview);
    connect(&synthesiser_, &Synthesiser::failed, notices_, &NoticeBar::showError);
    connect(&synthesiser_, &Synthesiser::noted, this,
            [this](const QStringList& notes) { notices_->showNote(notes.join('\n')); });
    connect(&tools_->pins(), &PinTool::refused, notices_, &NoticeBar::showError);
    connect(&tools_->patches(), &PatchTool::refused, notices_, &NoticeBar::showError);
    connect(&skylines_, &SkylineEdits::refused, notices_, &NoticeBar::showError);
    connect(skylineStage_, &SkylinePanel::showsBeforeChanged, this, &MainWindow::showInViewport);
    connect(&files_, &FileCommands::failed, notices_, &NoticeBar::showError);
    connect(&files_, &FileCommands::noted, notices_, &NoticeBar::showNote);
    connect(&files_, &FileCommands::started, notices_, &QWidget::hide);
    connect(&document_, &Document::inputsChanged, notices_, &NoticeBar::dismissError);
    connect(&document_, &Document::savingChanged, this, &MainWindow::showTitle);
    showTitle();

    if (!restoreGeometry(QSettings().value(geometrySetting).toByteArray()))
        resize(QSize(1680, 960).boundedTo(screen()->availableSize() - QSize(16, 48)));
    restoreState(QSettings().value(docksSetting).toByteArray());
    splitter_->restoreState(QSettings().value(splitSetting).toByteArray());
    setAcceptDrops(true);
    canvas_->setFocus();
}

MainWindow::~MainWindow()
{
    // These refer to the members, which would otherwise go first.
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
    connect(layoutStage_, &LayoutPanel::wanted, add("layoutDock", tr("Layout"), layoutStage_), &QWidget::raise);
    QDockWidget* skylines = add("skylineDock", tr("Skylines"), skylineStage_);
    connect(tools_, &Toolbox::changed, skylines, [this, skylines, wasStanding = false]() mutable {
        // A skyline needs a wide picture, and the map is then only for finding one's way.
        const bool standing = &tools_->current() == &tools_->standing();
        if (standing)
            skylines->raise();
        if (standing != std::exchange(wasStanding, standing))
            lendSplit(standing ? QList{3200, 6800} : QList<int>());
    });
    auto* detail = new DetailPanel(document_, selection_, synthesiser_, *tools_);
    connect(detail, &DetailPanel::wanted, add("detailDock", tr("Detail"), detail), &QWidget::raise);
    connect(detail, &DetailPanel::exampleWanted, &layoutStage_->styles(), &StylePanel::addFile, Qt::QueuedConnection);
    auto* colour = new ColourPanel(document_, selection_, synthesiser_, files_, *tools_, *this);
    QDockWidget* colourDock = add("colourDock", tr("Colour"), colour);
    connect(colour, &ColourPanel::wanted, colourDock, &QWidget::raise);
    connect(colourDock, &QDockWidget::visibilityChanged, photographPane_,
            [this](bool visible) { showPhotograph(visible); });
    connect(&document_, &Document::inputsChanged, photographPane_, [this] { showPhotograph(photographWanted_); });
    auto* look = new LookPanel(*viewport_);
    look->setContentsMargins(12, 10, 12, 10);
    add("lookDock", tr("Look"), look);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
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
    resizeDocks({docks_.front()}, {layoutStage_->minimumWidth()}, Qt::Horizontal);
    splitter_->setSizes({5000, 5000}); // a proportion
}

QWidget* MainWindow::createViews()
{
    QLabel* toolHint = captionLabel(tools_->hint());
    connect(tools_, &Toolbox::changed, toolHint, [this, toolHint] { toolHint->setText(tools_->hint()); });
    splitter_ = new QSplitter;
    photographPane_ = withHint(new PhotographCanvas(document_, selection_, tools_->brush(), canvas_->map()),
                               captionLabel(tr("Paint to correct a class  ·  H to hide them")));
    auto* pictures = new QSplitter;
    pictures->addWidget(photographPane_);
    pictures->addWidget(withHint(canvas_, toolHint));
    pictures->setSizes({5000, 5000});
    photographPane_->hide();
    splitter_->addWidget(pictures);
    const auto hint = [this] {
        return viewport_->stance()
                   ? tr("Drag to draw a skyline  ·  Right button to look  ·  W A S D to walk  ·  Esc to leave")
                   : tr("Drag to orbit  ·  Shift to pan  ·  Ctrl to move the sun");
    };
    QLabel* viewHint = captionLabel(hint());
    connect(viewport_, &Viewport::stanceChanged, viewHint, [viewHint, hint] { viewHint->setText(hint()); });
    splitter_->addWidget(withHint(viewport_, viewHint));

    auto* views = new QWidget;
    auto* column = new QVBoxLayout(views);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(notices_);
    column->addWidget(splitter_, 1);
    return views;
}

void MainWindow::lendSplit(const QList<int>& sizes)
{
    if (!sizes.isEmpty() && ownSplit_.isEmpty())
        ownSplit_ = splitter_->saveState();
    if (!sizes.isEmpty())
        splitter_->setSizes(sizes);
    else if (!ownSplit_.isEmpty())
        splitter_->restoreState(std::exchange(ownSplit_, {}));
}

/// It stands beside the map while the Colour panel is on top.
void MainWindow::showPhotograph(bool wanted)
{
    photographWanted_ = wanted;
    const bool shown = wanted && document_.project().colour.photograph;
    if (shown != photographPane_->isHidden())
        return;
    photographPane_->setVisible(shown);
    if (&tools_->current() != &tools_->standing())
        lendSplit(shown ? QList{6400, 3600} : QList<int>());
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

void MainWindow::showPreview()
{
    canvas_->map().setPreview(synthesiser_.preview());
    showInViewport();
    tellOfSkylines();
}

void MainWindow::showInViewport()
{
    viewport_->setPreview(synthesiser_.preview(), skylineStage_->showsBefore());
}

/// Of strokes that are left out, once each. Lesser notes are in the panel.
void MainWindow::tellOfSkylines()
{
    if (synthesiser_.preview().draft)
        return;
    std::vector<ViewReport> views = synthesiser_.preview().views;
    for (ViewReport& view : views)
        for (StrokeReport& stroke : view.strokes)
            if (stroke.depth >= 0)
                stroke.notes.clear();
    QStringList lines;
    for (const std::string& note : notesOf(views))
        lines << asSentence(note);
    const QStringList told = std::exchange(toldOfSkylines_, lines);
    lines.removeIf([&](const QString& line) { return told.contains(line); });
    if (!lines.isEmpty())
        notices_->showError(lines.mid(0, 3).join('\n'));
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
        settings.setValue(splitSetting, ownSplit_.isEmpty() ? splitter_->saveState() : ownSplit_);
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
