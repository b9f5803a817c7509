#include "ui/stages/earthworks/earthworks_panel.h"

#include "core/earthworks/works.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/earthworks/pad_tool.h"
#include "ui/stages/earthworks/road_tool.h"
#include "ui/stages/earthworks/ruler.h"
#include "ui/stages/earthworks/sculpt_tool.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"
#include "ui/window/workspace.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace ridgeline::ui {
namespace {

QLabel* readingLabel(const char* name)
{
    QLabel* label = captionLabel();
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setMinimumWidth(1);
    return label;
}

/// A field in per cent for a share that is no part of the project.
QSpinBox* percentField(const char* name, int least, float& share, const QString& toolTip)
{
    QSpinBox* field = wholeField(name, least, 100, toolTip);
    field->setSuffix(EarthworksPanel::tr("%"));
    field->setSingleStep(10);
    field->setValue(qRound(100 * share));
    QObject::connect(field, &QSpinBox::valueChanged, field,
                     [&share](int percent) { share = static_cast<float>(percent) / 100; });
    return field;
}

} // namespace

EarthworksPanel::EarthworksPanel(const EditorContext& context)
    : document_(context.document), selection_(context.selection), tools_(context.tools),
      sculptor_(*new Sculptor(document_, context.synthesiser)), roads_(tools_.make<RoadTool>(document_, selection_)),
      pads_(tools_.make<PadTool>(document_, selection_)), ruler_(tools_.make<RulerTool>(context.synthesiser))
{
    sculptor_.setParent(&tools_);
    addTools();
    const std::array pages{createSculptPanel(), createRoadPanel(context.synthesiser, context.imports),
                           createPadPanel(context.synthesiser), createRulerPanel()};
    setRows({pages[0], pages[1], pages[2], pages[3], createSharedPanel(context.workspace)});
    const auto showPage = [pages](std::size_t index) {
        for (std::size_t page = 0; page < pages.size(); ++page)
            pages[page]->setVisible(page == index);
    };
    showPage(0);
    connect(&tools_, &Toolbox::changed, this, [this, showPage, last = static_cast<Tool*>(nullptr)]() mutable {
        Tool* tool = &tools_.current();
        const std::array inHand{std::ranges::count(sculptTools_, tool) > 0, tool == &roads_, tool == &pads_,
                                tool == &ruler_};
        if (const auto* found = std::ranges::find(inHand, true);
            std::exchange(last, tool) != tool && found != inHand.end()) {
            showPage(static_cast<std::size_t>(found - inHand.begin()));
            emit wanted();
        }
    });

    NoticeBar* notices = &context.workspace.notices();
    connect(&sculptor_, &Sculptor::refused, notices, &NoticeBar::showError);
    connect(&roads_, &RoadTool::refused, notices, &NoticeBar::showError);
    connect(&pads_, &PadTool::refused, notices, &NoticeBar::showError);
    context.workspace.canvas().map().addMarkers([&roads = roads_](QPainter& painter) { roads.paintRoads(painter); });
    showSculptingLive(context.workspace, context.synthesiser);
}

void EarthworksPanel::addTools()
{
    for (int number = 0; number < std::ssize(sculptModeNames); ++number) {
        const auto mode = static_cast<SculptMode>(number);
        sculptTools_.push_back(&tools_.make<SculptTool>(sculptor_, mode));
    }
    const QString hint = tr("Drag on the map or in the 3D view  ·  [ and ] for the size");
    tools_.addGroup(Activity::Sculpt,
                    {{"raise", tr("Raise"), tr("1"), tr("Raise the ground"), hint, sculptTools_[0]},
                     {"lower", tr("Lower"), tr("2"), tr("Lower the ground"), hint, sculptTools_[1]},
                     {"smooth", tr("Smooth"), tr("3"), tr("Smooth the ground"), hint, sculptTools_[2]},
                     {"flatten", tr("Flatten"), tr("4"),
                      tr("Level the ground to the height at which the stroke starts"), hint, sculptTools_[3]},
                     {"ramp", tr("Ramp"), tr("5"), tr("Make an even slope between two points"),
                      tr("Drag from one end of the ramp to the other"), sculptTools_[4]},
                     {"terrace", tr("Terrace"), tr("6"), tr("Cut a slope into steps"), hint, sculptTools_[5]},
                     {"unsculpt", tr("Restore"), tr("7"), tr("Erase sculpting, back to the generated ground"), hint,
                      sculptTools_[6]}});
    tools_.addGroup(
        Activity::Build,
        {{"road", tr("Road"), tr("8"), tr("Lay a road that finds its own way"),
          tr("Click the places to pass  ·  Click the last again to end  ·  Drag to move one"), &roads_},
         {"pad", tr("Pad"), tr("9"), tr("Level a place to build on"),
          tr("Drag around a place, or across it for a rectangle  ·  Drag a pad to move it"), &pads_},
         {"ruler", tr("Ruler"), tr("0"), tr("Measure distance, climb and profile"), tr("Drag to measure"), &ruler_}});
}

void EarthworksPanel::showSculptingLive(Workspace& workspace, const Synthesiser& synthesiser)
{
    MapPainter& map = workspace.canvas().map();
    Viewport& viewport = workspace.viewport();
    connect(&sculptor_, &Sculptor::began, &viewport, &Viewport::beginSculpting);
    connect(&sculptor_, &Sculptor::groundMoved, &viewport, &Viewport::showSculpted);
    connect(&sculptor_, &Sculptor::groundMoved, &map, &MapPainter::showSculpted);
    connect(&sculptor_, &Sculptor::ended, &viewport, &Viewport::endSculpting);
    connect(&sculptor_, &Sculptor::ended, &map, [&map, &synthesiser](bool kept) {
        if (!kept)
            map.setPreview(synthesiser.preview());
    });
}

QWidget* EarthworksPanel::createSculptPanel()
{
    QDoubleSpinBox* size = decimalField("sculptSize", {2 * sculptRadiusLimits.least, sculptRadiusLimits.most}, 1, 5,
                                        tr(" m"), tr("The brush's width, up to a quarter of the map's ([ and ])"));
    connect(size, &QDoubleSpinBox::valueChanged, this,
            [this](double metres) { sculptor_.setSize(static_cast<float>(metres)); });
    connect(&sculptor_, &Sculptor::sizeChanged, size, [this, size] { showValue(*size, sculptor_.size()); });
    QDoubleSpinBox* step =
        decimalField("terraceStep", terraceStepLimits, 1, 1, tr(" m"), tr("The height of each step of a terrace"));
    step->setValue(sculptor_.terraceStep);
    connect(step, &QDoubleSpinBox::valueChanged, this,
            [this](double metres) { sculptor_.terraceStep = terraceStepLimits.clamp(static_cast<float>(metres)); });
    connect(&tools_, &Toolbox::changed, step,
            [this, step] { step->setEnabled(tools_.holds(*sculptTools_[static_cast<int>(SculptMode::Terrace)])); });
    QPushButton* clear = pushButton(
        "clearSculpting", tr("Clear All Sculpting"), tr("Go back to the generated ground everywhere"), [this] {
            document_.change(tr("Clear All Sculpting"), [](Project& project) { project.earthworks.strokes.clear(); });
        });
    Form form;
    form.add(tr("Size"), size);
    form.add(tr("Strength"), percentField("sculptStrength", 1, sculptor_.strength,
                                          tr("How much one stroke does. A lighter pen does less.")));
    form.add(tr("Falloff"), percentField("sculptFalloff", 0, sculptor_.falloff,
                                         tr("How much of the brush fades out towards its rim")));
    form.add(tr("Step"), step);
    form.add({clear});
    return form.following(document_, nullptr,
                          [this, clear] { clear->setEnabled(!document_.project().earthworks.strokes.empty()); });
}

QWidget* EarthworksPanel::createRoadPanel(const Synthesiser& synthesiser, ImportCommands& imports)
{
    const auto bind = [this](QDoubleSpinBox* field, float Route::*member, Limits limits, float unit,
                             const QString& editName) {
        connect(field, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
            roads_.next.*member = limits.clamp(static_cast<float>(value) * unit);
            if (const int index = selection_.road(); index != Selection::none)
                document_.change(editName, [&](Project& project) {
                    project.earthworks.routes[index].*member = roads_.next.*member;
                });
        });
        return field;
    };
    QDoubleSpinBox* width =
        bind(decimalField("roadWidth", roadWidthLimits, 1, 1, tr(" m"), tr("Of the selected road, and of the next")),
             &Route::width, roadWidthLimits, 1, tr("Change Road Width"));
    QDoubleSpinBox* grade = bind(decimalField("roadGrade", {1, 100}, 1, 1, tr("%"),
                                              tr("The steepest that the road may be. It winds to keep within this.")),
                                 &Route::maxGrade, roadGradeLimits, 0.01F, tr("Change Road Grade"));
    QPushButton* remove =
        pushButton("removeRoad", tr("Remove"), tr("Remove the selected road"), [this] { roads_.removeRoad(); });
    QLabel* reading = readingLabel("roadReading");
    const auto show = [=, this] {
        const Project& project = document_.project();
        const int index = selection_.road();
        const Route& route = index == Selection::none ? roads_.next : project.earthworks.routes[index];
        showValue(*width, route.width);
        showValue(*grade, std::round(1000 * route.maxGrade) / 10);
        remove->setEnabled(index != Selection::none);
        QStringList lines;
        if (const auto terrain = document_.currentTerrain(); terrain && project.earthworks.active()) {
            if (index != Selection::none && index < std::ssize(project.works->roads) &&
                !project.works->roads[index].points.empty())
                lines << tr("Length: %L1 m. Bridges: %2.")
                             .arg(lengthOf(project.works->roads[index], groundSizeOf(*terrain)), 0, 'f', 0)
                             .arg(bridgesOf(project.works->roads[index]).size());
            for (const std::string& note : notesOf(*project.works))
                lines << asSentence(note);
        }
        reading->setText(lines.join("\n\n"));
    };
    connect(&synthesiser, &Synthesiser::previewChanged, this, show);
    Form form;
    form.add(tr("Width"), width);
    form.add(tr("Greatest grade"), grade);
    form.add({pushButton("newRoad", tr("New"), tr("End this road, so that the next click starts another"),
                         [this] { roads_.finishRoad(); }),
              remove});
    form.add({pushButton("roadsFromFile", tr("Import…"), tr("Add the lines of a GeoJSON file as roads"),
                         [&imports] { imports.importRoads(); })});
    form.add({reading});
    return form.following(document_, &selection_, show);
}

QWidget* EarthworksPanel::createPadPanel(const Synthesiser& synthesiser)
{
    QDoubleSpinBox* level =
        decimalField("padLevel", groundLevelLimits, 1, 1, tr(" m"), tr("The height of the selected pad"));
    auto* balanced = new QCheckBox(tr("Balance cut and fill"));
    balanced->setObjectName("padBalanced");
    balanced->setToolTip(tr("Let the pad take the mean height of its ground, wherever it is moved"));
    const auto set = [this](std::optional<float> metres) {
        if (const int index = selection_.pad(); index != Selection::none)
            document_.change(tr("Change Pad Level"),
                             [&](Project& project) { project.earthworks.pads[index].level = metres; });
    };
    connect(level, &QDoubleSpinBox::valueChanged, this, [set](double metres) { set(static_cast<float>(metres)); });
    connect(balanced, &QCheckBox::clicked, this,
            [set, level](bool on) { set(on ? std::nullopt : std::optional(static_cast<float>(level->value()))); });
    Form form;
    form.add(tr("Level"), level);
    form.add({balanced});
    form.add(
        {pushButton("removePad", tr("Remove"), tr("Remove the selected pad"), [this] { pads_.deleteSelected(); })});
    const auto show = [=, this, panel = form.panel()] {
        const Project& project = document_.project();
        const int index = selection_.pad();
        panel->setEnabled(index != Selection::none);
        if (index == Selection::none)
            return;
        const std::optional<float> own = project.earthworks.pads[index].level;
        const bool isBuilt = project.works && index < std::ssize(project.works->pads);
        balanced->setChecked(!own);
        showValue(*level, own.value_or(isBuilt ? project.works->pads[index].level.value_or(0) : 0));
    };
    connect(&synthesiser, &Synthesiser::previewChanged, this, show);
    return form.following(document_, &selection_, show);
}

QWidget* EarthworksPanel::createRulerPanel()
{
    QLabel* reading = readingLabel("rulerReading");
    reading->setText(ruler_.reading());
    connect(&ruler_, &Tool::lookChanged, reading, [this, reading] { reading->setText(ruler_.reading()); });
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->addWidget(new ProfileChart(ruler_));
    column->addWidget(reading);
    return panel;
}

QWidget* EarthworksPanel::createSharedPanel(Workspace& workspace)
{
    auto* marked = new QCheckBox(tr("Mark slopes over"));
    marked->setObjectName("markSteep");
    marked->setToolTip(tr("Show in red, on the map and in 3D, what is too steep to walk"));
    QSpinBox* angle = wholeField("steepAngle", 1, 85, tr("The steepest slope that can be walked"));
    angle->setSuffix(tr("°"));
    angle->setValue(40);
    const auto mark = [marked, angle, &workspace] {
        Look look = workspace.viewport().look();
        look.steepestWalk =
            marked->isChecked() ? std::optional(std::tan(toRadians(static_cast<float>(angle->value())))) : std::nullopt;
        workspace.viewport().setLook(look);
        workspace.canvas().map().setSteepestWalk(look.steepestWalk);
    };
    connect(marked, &QCheckBox::toggled, this, mark);
    connect(angle, &QSpinBox::valueChanged, this, mark);
    auto* enabled = new QCheckBox(tr("Apply the earthworks"));
    enabled->setObjectName("earthworksEnabled");
    enabled->setToolTip(tr("Switch off all sculpting, pads and roads. They are kept."));
    connect(enabled, &QCheckBox::clicked, this, [this](bool on) {
        document_.change(tr("Switch Earthworks"), [on](Project& project) { project.earthworks.enabled = on; });
    });
    Form form;
    form.add({marked, angle});
    form.add({enabled});
    return form.following(document_, nullptr,
                          [this, enabled] { enabled->setChecked(document_.project().earthworks.enabled); });
}

} // namespace ridgeline::ui
