#include "ui/window/menus.h"

#include "ui/appearance/theme.h"
#include "ui/document/paths.h"
#include "ui/document/recent_files.h"
#include "ui/export/picture_command.h"
#include "ui/panels/fields.h"
#include "ui/stages/layout/terrain_panel.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"
#include "ui/window/tool_palette.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

namespace ridgeline::ui {
namespace {

struct Command {
    const char* name = ""; ///< the action's name, and its icon's if it has a button
    QString text;
    QList<QKeySequence> keys;
    QString toolTip; ///< a command that has one also gets a button
};

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    explicit Menus(MainWindow& window)
        : window_(window), toolBar_(addBar("commandBar", tr("Commands"), Qt::TopToolBarArea))
    {
        addFileMenu();
        addEditMenu();
        addToolMenu();
        addBrushOptions();
        addViewMenu();
        addTerrainMenu();
        addExportButton();
    }

private:
    QToolBar& addBar(const char* name, const QString& title, Qt::ToolBarArea area)
    {
        auto* bar = new QToolBar(title);
        bar->setObjectName(name);
        bar->setMovable(false);
        bar->setIconSize({20, 20});
        bar->toggleViewAction()->setVisible(false);
        window_.addToolBar(area, bar);
        return *bar;
    }

    void beginMenu(const QString& title)
    {
        if (menu_ != nullptr && !toolBar_.actions().back()->isSeparator())
            toolBar_.addSeparator();
        menu_ = window_.menuBar()->addMenu(title);
    }

    QAction* create(const Command& command, const std::function<void()>& perform, QMenu& menu)
    {
        QAction* action = menu.addAction(command.text);
        action->setObjectName(command.name);
        action->setShortcuts(command.keys);
        QObject::connect(action, &QAction::triggered, &window_, [&window = window_, perform] {
            commitTyping(window);
            perform();
        });
        if (!command.toolTip.isEmpty()) {
            action->setIcon(icon(command.name));
            action->setToolTip(
                tr("%1 (%2)").arg(command.toolTip, action->shortcut().toString(QKeySequence::NativeText)));
        }
        return action;
    }

    /// Adds a command to the menu that was begun last, and its button to the bar.
    QAction* add(const Command& command, const std::function<void()>& perform)
    {
        QAction* action = create(command, perform, *menu_);
        if (!command.toolTip.isEmpty())
            toolBar_.addAction(action);
        return action;
    }

    void showTextOf(QAction* action)
    {
        auto* button = static_cast<QToolButton*>(toolBar_.widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setObjectName(action->objectName());
    }

    void addFileMenu()
    {
        FileCommands& files = window_.files();
        auto* group = new QActionGroup(&window_);
        group->setExclusive(false);
        QObject::connect(&files.worker(), &Worker::busyChanged, group, &QActionGroup::setDisabled);
        const auto addFileCommand = [&](const Command& command, void (FileCommands::*perform)()) {
            return group->addAction(add(command, [&files, perform] { (files.*perform)(); }));
        };
        const auto addImport = [&](const Command& command, void (ImportCommands::*perform)()) {
            group->addAction(add(command, [&imports = window_.imports(), perform] { (imports.*perform)(); }));
        };
        beginMenu(tr("&File"));
        addFileCommand({"new", tr("&New…"), {QKeySequence::New}, tr("New project")}, &FileCommands::newProject);
        addFileCommand({"importMap", tr("New from a &Drawn Map…")}, &FileCommands::importMap);
        addFileCommand({"importHeightmap", tr("New from &Heightmap…")}, &FileCommands::importHeightmap);
        addFileCommand({"importPlace", tr("New from a Real Pla&ce…")}, &FileCommands::importPlace);
        addFileCommand({"open", tr("&Open…"), {QKeySequence::Open}, tr("Open a project")}, &FileCommands::open);
        group->addAction(addRecentMenu());
        addFileCommand({"openSample", tr("Open Sa&mple")}, &FileCommands::openSample);
        addFileCommand({"save", tr("&Save"), {QKeySequence::Save}, tr("Save the project")}, &FileCommands::save);
        addFileCommand({"saveAs", tr("Save &As…"), {tr("Ctrl+Shift+S")}}, &FileCommands::saveAs);
        menu_->addSeparator();
        addImport({"importSketch", tr("&Import Sketch…"), {tr("Ctrl+I")}}, &ImportCommands::importSketch);
        addImport({"trace", tr("Sketch from E&levation File…"), {tr("Ctrl+T")}}, &ImportCommands::traceElevation);
        addImport({"importRegions", tr("Import Re&gions…")}, &ImportCommands::importRegions);
        addImport({"importWaterMask", tr("Import &Water…")}, &ImportCommands::importWater);
        addImport({"importGuide", tr("Load G&uide Heightmap…")}, &ImportCommands::importGuide);
        addImport({"importReference", tr("Load &Picture to Trace…")}, &ImportCommands::importReference);
        addImport({"importRivers", tr("Import Rivers…")}, &ImportCommands::importRivers);
        addImport({"importRoads", tr("Import Roads…")}, &ImportCommands::importRoads);
        addImport({"importViews", tr("Import &Views…")}, &ImportCommands::importViews);
        menu_->addSeparator();
        addImport({"exportSketch", tr("Export S&ketch…")}, &ImportCommands::exportSketch);
        addImport({"exportRegions", tr("Export Regions…")}, &ImportCommands::exportRegions);
        addImport({"exportWater", tr("Export Water…")}, &ImportCommands::exportWater);
        addImport({"exportViews", tr("Export Views…")}, &ImportCommands::exportViews);
        ExportCommands& exports = window_.exports();
        export_ = group->addAction(
            add({"export", tr("&Export Terrain…"), {tr("Ctrl+E")}, tr("Export the terrain for an engine")},
                [&exports] { exports.exportAs(); }));
        group->addAction(add({"exportAgain", tr("Export Again"), {tr("F6")}}, [&exports] { exports.exportAgain(); }));
        auto* pictures = new PictureCommand(window_.document(), window_.viewport(), files, window_);
        group->addAction(
            add({"savePicture", tr("Save Picture…"), {tr("F12")}}, [pictures] { pictures->savePicture(); }));
        group->addAction(add({"saveReliefMap", tr("Save Relief Map…")}, [pictures] { pictures->saveReliefMap(); }));
        menu_->addSeparator();
        add({"quit", tr("&Quit"), {tr("Ctrl+Q")}}, [&window = window_] { window.close(); });
    }

    QAction* addRecentMenu()
    {
        QMenu* recent = menu_->addMenu(tr("Open &Recent"));
        recent->setObjectName("recent");
        QObject::connect(recent, &QMenu::aboutToShow, &window_, [recent, &files = window_.files()] {
            recent->clear();
            for (const QString& file : recentFiles()) {
                const QString label = QDir::toNativeSeparators(file).replace('&', "&&");
                recent->addAction(label, &files, [&files, file] { files.openFile(toPath(file)); });
            }
            if (recent->isEmpty())
                recent->addAction(tr("None yet"))->setEnabled(false);
        });
        return recent->menuAction();
    }

    void addEditMenu()
    {
        Document& document = window_.document();
        History& history = document.history();
        beginMenu(tr("&Edit"));
        QAction* undo = add({"undo", {}, {QKeySequence::Undo}, tr("Undo")}, [&history] { history.undo(); });
        QAction* redo =
            add({"redo", {}, {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")}, tr("Redo")}, [&history] { history.redo(); });
        const auto follow = [&history, undo, redo] {
            undo->setEnabled(history.canUndo());
            undo->setText(tr("&Undo %1").arg(history.undoName()).trimmed());
            redo->setEnabled(history.canRedo());
            redo->setText(tr("&Redo %1").arg(history.redoName()).trimmed());
        };
        follow();
        QObject::connect(&history, &History::changed, &window_, follow);
        menu_->addSeparator();
        add({"delete", tr("&Delete Selected"), {QKeySequence::Delete}},
            [&tools = window_.tools()] { tools.current().deleteSelected(); });
        const auto addClearing = [&](const Command& command, Layer layer) {
            add(command, [&document, layer, name = QString(command.text).remove('&')] { document.clear(layer, name); });
        };
        addClearing({"clear", tr("&Clear Sketch"), {tr("Ctrl+Del")}}, &Project::sketch);
        addClearing({"clearRegions", tr("Clear Re&gions")}, &Project::regions);
        addClearing({"unlockAll", tr("Unlock &All")}, &Project::locks);
    }

    void addToolMenu()
    {
        Toolbox& tools = window_.tools();
        QToolBar& bar = addBar("toolBar", tr("Tools"), Qt::LeftToolBarArea);
        auto* palette = new ToolPalette;
        bar.addWidget(palette);
        beginMenu(tr("T&ools"));
        const std::array<std::pair<const char*, QString>, activityCount> activities{{{"drawTools", tr("Draw")},
                                                                                     {"waterTools", tr("Water")},
                                                                                     {"refineTools", tr("Refine")},
                                                                                     {"sculptTools", tr("Sculpt")},
                                                                                     {"buildTools", tr("Build")},
                                                                                     {"paintTools", tr("Paint")},
                                                                                     {"walkTools", tr("Walk")}}};
        for (std::size_t index = 0; index < activities.size(); ++index) {
            const auto& [name, title] = activities[index];
            QMenu* submenu = menu_->addMenu(title);
            QList<QAction*> actions;
            for (const ToolEntry& entry : tools.groups()[index]) {
                QAction* action = create(
                    {entry.name, entry.text, {entry.key}, entry.toolTip}, [&tools, entry] { tools.take(entry); },
                    *submenu);
                action->setCheckable(true);
                action->setChecked(tools.holds(entry));
                QObject::connect(&tools, &Toolbox::changed, action,
                                 [action, &tools, entry] { action->setChecked(tools.holds(entry)); });
                actions << action;
            }
            palette->addGroup(name, title, actions);
        }
        menu_->addSeparator();
    }

    void addBrushOptions()
    {
        Toolbox& tools = window_.tools();
        BrushTool& brush = tools.brush();
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setRange(BrushTool::smallestSize, BrushTool::largestSize);
        slider->setFixedWidth(110);
        slider->setToolTip(tr("Brush size ([ and ])"));
        QLabel* label = captionLabel(tr("Size"));
        label->setContentsMargins(4, 0, 6, 0);
        toolBar_.addWidget(label);
        toolBar_.addWidget(slider);
        addRidgeHeight();
        add({"smaller", tr("&Smaller Brush"), {tr("[")}}, [&tools] { tools.current().stepSize(-1); });
        add({"larger", tr("&Larger Brush"), {tr("]")}}, [&tools] { tools.current().stepSize(1); });
        QAction* fill =
            add({"fill", tr("&Fill"), {tr("G")}, tr("Fill a whole area with one click, instead of painting")},
                [&brush] { brush.setFills(!brush.fills()); });
        fill->setCheckable(true);
        showTextOf(fill);
        QAction* in3d = add({"paintIn3d",
                             tr("Paint in &3D"),
                             {tr("Ctrl+P")},
                             tr("Work the tool in the 3D view too. The right button then orbits")},
                            [&tools] { tools.setPaintsIn3d(!tools.paintsIn3d()); });
        in3d->setCheckable(true);
        showTextOf(in3d);

        const auto follow = [&tools, &brush, slider, fill, in3d] {
            const bool inHand = &tools.current() == &brush;
            showValue(*slider, brush.size());
            slider->setEnabled(inHand && !brush.fills());
            fill->setEnabled(inHand && brush.brush().paintsAreas());
            fill->setChecked(inHand && brush.fills());
            in3d->setChecked(tools.paintsIn3d());
        };
        follow();
        QObject::connect(&tools, &Toolbox::changed, slider, follow);
        QObject::connect(slider, &QSlider::valueChanged, &brush, &BrushTool::setSize);
    }

    void addRidgeHeight()
    {
        Toolbox& tools = window_.tools();
        QSpinBox* field =
            wholeField("ridgeHeight", 0, static_cast<int>(100 * ridgeHeightLimits.most),
                       tr("How high the next ridge stands. At 100%, it is as high as the greatest in its style."));
        field->setSingleStep(10);
        field->setSuffix(tr("%"));
        field->setSpecialValueText(tr("Auto"));
        field->setAccessibleName(tr("Height"));
        QLabel* label = captionLabel(tr("Height"));
        label->setContentsMargins(8, 0, 6, 0);
        const std::array actions{toolBar_.addWidget(label), toolBar_.addWidget(field)};
        const auto follow = [&tools, actions] {
            for (QAction* action : actions)
                action->setEnabled(tools.holdsBrush(brushes::ridge));
        };
        follow();
        QObject::connect(&tools, &Toolbox::changed, field, follow);
        QObject::connect(field, &QSpinBox::valueChanged, &tools, [&tools, field](int percent) {
            const int least = static_cast<int>(std::lround(100 * ridgeHeightLimits.least));
            if (percent > 0 && percent < least)
                field->setValue(least);
            tools.brush().setRidgeHeight(static_cast<float>(field->value()) / 100);
        });
    }

    void addViewMenu()
    {
        Canvas& canvas = window_.canvas();
        beginMenu(tr("&View"));
        const auto addOverlay = [&](const Command& command, Overlay overlay) {
            QAction* action =
                add(command, [&map = canvas.map(), overlay] { map.setShown(overlay, !map.shows(overlay)); });
            action->setCheckable(true);
            action->setChecked(canvas.map().shows(overlay));
        };
        addOverlay({"strokes", tr("Show &Strokes"), {tr("H")}, tr("Show or hide all that you drew")}, Overlay::Design);
        addOverlay({"contours", tr("Show C&ontours"), {tr("O")}, tr("Show contours")}, Overlay::Contours);
        addOverlay({"features", tr("Show &Ridges and Valleys"), {tr("X")}}, Overlay::Features);
        addOverlay({"reference", tr("Show &Picture to Trace"), {tr("T")}}, Overlay::Reference);
        addOverlay({"classes", tr("Show Automatic C&lasses"), {tr("Y")}}, Overlay::Classes);
        menu_->addSeparator();
        add({"zoomIn", tr("Zoom &In"), {QKeySequence::ZoomIn, tr("Ctrl+=")}}, [&canvas] { canvas.zoom(1.5); });
        add({"zoomOut", tr("Zoom &Out"), {QKeySequence::ZoomOut}}, [&canvas] { canvas.zoom(1 / 1.5); });
        add({"fit", tr("&Fit Map"), {tr("F"), tr("Ctrl+0")}, tr("Fit the map to the canvas")},
            [&canvas] { canvas.view().fit(); });
        add({"camera", tr("Reset &Camera"), {tr("C")}, tr("Reset the 3D camera")},
            [&viewport = window_.viewport()] { viewport.setOrbit({}); });
        menu_->addSeparator();
        for (const QDockWidget* dock : window_.docks())
            menu_->addAction(dock->toggleViewAction());
        add({"resetDocks", tr("Reset Pa&nels")}, [&window = window_] { window.resetDocks(); });
    }

    void addTerrainMenu()
    {
        Synthesiser& synthesiser = window_.synthesiser();
        beginMenu(tr("&Terrain"));
        add({"dice", tr("&Reroll"), {tr("Ctrl+R")}, tr("Reroll: another terrain from the same sketch")},
            [panel = window_.findChild<TerrainPanel*>()] { panel->reroll(); });
        add({"regenerate", tr("Re&generate All"), {tr("Ctrl+G")}},
            [&document = window_.document()] { document.regenerate(); });
        add({"addStyleFile", tr("&Add Style from File…")},
            [&imports = window_.imports()] { imports.addStyleFromFile(); });
        menu_->addSeparator();
        QAction* update = add({"update", tr("&Update"), {tr("F5")}}, [&synthesiser] { synthesiser.resume(); });
        QAction* stop = add({"stop", tr("&Stop"), {tr("Esc")}}, [&synthesiser] { synthesiser.cancel(); });
        const auto follow = [&synthesiser, update, stop] {
            update->setEnabled(synthesiser.state() == Synthesiser::State::Stopped);
            stop->setEnabled(!update->isEnabled() && synthesiser.state() != Synthesiser::State::Done);
        };
        follow();
        QObject::connect(&synthesiser, &Synthesiser::stateChanged, &window_, follow);
    }

    /// The last step of the work goes at the far end of the bar.
    void addExportButton()
    {
        auto* gap = new QWidget;
        gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        toolBar_.addWidget(gap);
        toolBar_.removeAction(export_);
        toolBar_.addAction(export_);
        export_->setIconText(tr("Export"));
        showTextOf(export_);
    }

    MainWindow& window_;
    QToolBar& toolBar_;
    QMenu* menu_ = nullptr;
    QAction* export_ = nullptr;
};

} // namespace

void createMenusAndToolBars(MainWindow& window)
{
    const Menus menus(window);
}

} // namespace ridgeline::ui
