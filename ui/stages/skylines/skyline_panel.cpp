#include "ui/stages/skylines/skyline_panel.h"

#include "core/project/viewpoints.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/notice_bar.h"
#include "ui/panels/section.h"
#include "ui/stages/skylines/view_list.h"
#include "ui/tools/toolbox.h"
#include "ui/window/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

constexpr float pushFactor = 1.15F;

QString describe(const SkylineStroke* stroke, const StrokeReport* report, int number)
{
    if (stroke == nullptr)
        return SkylinePanel::tr("Draw in the 3D view while you stand, or click a stroke there.");
    QStringList lines;
    if (report == nullptr)
        lines << SkylinePanel::tr("Stroke %1").arg(number);
    else if (report->depth >= 0)
        lines << (report->matched ? SkylinePanel::tr("Stroke %1 is on a ridge, %L2 km away.")
                                  : SkylinePanel::tr("Stroke %1 is a new ridge, %L2 km away."))
                     .arg(number)
                     .arg(report->crest.distance / 1000, 0, 'g', 3);
    for (const std::string& note : report != nullptr ? report->notes : std::vector<std::string>())
        lines << SkylinePanel::tr("It %1.").arg(QString::fromStdString(note));
    return lines.join(' ');
}

QCheckBox* checkBox(const char* name, const QString& text, const QString& toolTip,
                    const std::function<void(bool)>& take)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setToolTip(toolTip);
    QObject::connect(box, &QCheckBox::clicked, box, take);
    return box;
}

} // namespace

SkylinePanel::SkylinePanel(const EditorContext& context)
    : document_(context.document), edits_(*new SkylineEdits(context.document, context.selection, context.synthesiser)),
      viewport_(context.workspace.viewport()), workspace_(context.workspace)
{
    edits_.setParent(&context.window); // the tools use it, and outlive this panel
    Toolbox& tools = context.tools;
    auto& standing = tools.make<StandTool>(edits_, viewport_);
    auto* drawing = new SkylineTool(edits_, viewport_);
    tools.addGroup(Activity::Walk, {{"stand", tr("Stan&d"), tr("K"), tr("Stand in the landscape, and draw its skyline"),
                                     tr("Click to stand, drag to aim; or click a cone or a ridge"), &standing}});
    setRows({createCameraPanel(tools, standing),
             new Section("viewsSection", tr("Views"), createViewsPanel(standing, context.imports), true),
             new Section("strokeSection", tr("Selected stroke"), createStrokePanel(), true),
             new Section("skylineOptions", tr("Options"), createOptionsPanel(*drawing), false)});

    Canvas& canvas = workspace_.canvas();
    canvas.map().addMarkers([&standing](QPainter& painter) { standing.paintViews(painter); });
    connect(&edits_, &SkylineEdits::changed, &canvas, qOverload<>(&QWidget::update));
    connect(&viewport_, &Viewport::stanceChanged, &canvas, qOverload<>(&QWidget::update));
    connect(&edits_, &SkylineEdits::refused, &workspace_.notices(), &NoticeBar::showError);
    connect(&context.synthesiser, &Synthesiser::previewChanged, this,
            [this, &synthesiser = context.synthesiser] { tellOfOmissions(synthesiser.preview()); });
    connect(&tools, &Toolbox::changed, this, [this, &tools, &standing] {
        if (tools.holds(standing))
            emit wanted();
        // A skyline needs a wide picture, and the map is then only for finding one's way.
        workspace_.requestMapShare(*this, tools.holds(standing) ? std::optional(0.32) : std::nullopt);
    });
}

void SkylinePanel::tellOfOmissions(const Preview& preview)
{
    if (preview.draft)
        return;
    std::vector<ViewReport> views = preview.views;
    for (ViewReport& view : views)
        for (StrokeReport& stroke : view.strokes)
            if (stroke.depth >= 0)
                stroke.notes.clear();
    QStringList lines;
    for (const std::string& note : notesOf(views))
        lines << asSentence(note);
    const QStringList told = std::exchange(toldOf_, lines);
    lines.removeIf([&](const QString& line) { return told.contains(line); });
    if (!lines.isEmpty())
        workspace_.notices().showError(lines.mid(0, 3).join('\n'));
}

void SkylinePanel::follow(const std::function<void()>& show)
{
    show();
    connect(&edits_, &SkylineEdits::changed, this, show);
    connect(&viewport_, &Viewport::stanceChanged, this, show);
}

QWidget* SkylinePanel::createCameraPanel(Toolbox& tools, StandTool& standing)
{
    QPushButton* stand =
        pushButton("standOrOrbit", {}, tr("Click the map to stand there, and drag to aim"), [this, &tools, &standing] {
            if (viewport_.stance())
                return viewport_.setStance(std::nullopt);
            tools.take(standing);
            standing.standAt({0.5F, 0.75F});
        });
    QPushButton* before =
        pushButton("showBefore", tr("Before"), tr("Show the terrain without its skylines. An export still has them."));
    before->setCheckable(true);
    connect(before, &QPushButton::toggled, this, [this, before](bool shown) {
        before->setText(shown ? tr("Showing Before") : tr("Before"));
        workspace_.setShowsLayout(shown);
    });
    // An edit switches this off, since it would not show otherwise.
    connect(&document_, &Document::inputsChanged, before, [before] { before->setChecked(false); });
    QDoubleSpinBox* height =
        decimalField("eyeHeight", eyeHeightLimits, 1, 5, tr(" m"), tr("How far the eye is above the ground"));
    QDoubleSpinBox* field = decimalField("fieldOfView", fieldOfViewLimits, 0, 5, tr("°"),
                                         tr("From the bottom of the picture to its top. The wheel changes it too."));
    const auto bind = [this](QDoubleSpinBox* box, void (*set)(Stance&, float)) {
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, set](double value) {
            if (std::optional<Stance> stance = viewport_.stance()) {
                set(*stance, static_cast<float>(value));
                viewport_.setStance(stance);
            }
        });
    };
    bind(height, [](Stance& stance, float metres) { stance.eyeHeight = metres; });
    bind(field, [](Stance& stance, float degrees) { stance.lens.fieldOfView = degrees; });

    Form form;
    form.add({stand, before});
    form.add(tr("Eye height"), height);
    form.add(tr("Field of view"), field);
    follow([=, this] {
        const Stance stance = viewport_.stance().value_or(Stance());
        stand->setText(viewport_.stance() ? tr("Back to Orbit") : tr("Stand in It"));
        stand->setEnabled(viewport_.renderError().isEmpty());
        before->setEnabled(edits_.project().skylines.active());
        showValue(*height, stance.eyeHeight);
        showValue(*field, stance.lens.fieldOfView);
        height->setEnabled(viewport_.stance().has_value());
        field->setEnabled(viewport_.stance().has_value());
    });
    return form.panel();
}

QWidget* SkylinePanel::createViewsPanel(StandTool& standing, ImportCommands& imports)
{
    auto* list = new ViewList(edits_);
    connect(list, &QListWidget::itemClicked, this, [list, &standing] { standing.returnTo(list->currentRow()); });
    connect(list, &QListWidget::currentRowChanged, this, [&standing](int row) {
        if (row >= 0)
            standing.returnTo(row);
    });
    const auto hasPicture = [this] {
        const SkylineSettings& skylines = edits_.project().skylines;
        const std::optional<int> view =
            viewport_.stance() ? viewFrom(viewport_.stance().value_or(Stance()), skylines) : std::nullopt;
        return view && skylines.views[*view].reference.picture;
    };
    QPushButton* picture = pushButton(
        "viewPicture", tr("Trace a Picture…"), tr("Hang a photograph or a drawing in this view"), [=, this, &imports] {
            const Stance stance = viewport_.stance().value_or(Stance());
            if (hasPicture())
                edits_.setViewPicture(stance, nullptr);
            else
                imports.loadPicture([this, stance](const auto& loaded) { edits_.setViewPicture(stance, loaded); });
        });
    QPushButton* remove = pushButton("removeView", tr("Remove"), tr("Take the selected view out, with its strokes"),
                                     [this] { edits_.removeView(); });

    Form form;
    form.add({list});
    form.add({picture, remove});
    follow([=, this] {
        picture->setText(hasPicture() ? tr("Remove Picture") : tr("Trace a Picture…"));
        picture->setEnabled(viewport_.stance().has_value());
        remove->setEnabled(edits_.selection().view() != Selection::none);
    });
    return form.panel();
}

QWidget* SkylinePanel::createStrokePanel()
{
    QLabel* status = captionLabel();
    status->setObjectName("strokeStatus");
    status->setMinimumWidth(1);
    QPushButton* front = pushButton("ridgeInFront", tr("In Front"),
                                    tr("Take the next ridge that is nearer. You can also click one on the map."),
                                    [this] { edits_.stepRidge(-1); });
    QPushButton* behind = pushButton("ridgeBehind", tr("Behind"),
                                     tr("Take the next ridge that is farther. You can also click one on the map."),
                                     [this] { edits_.stepRidge(1); });
    QPushButton* nearer = pushButton("pullNearer", tr("Nearer"), tr("Make a new ridge, nearer and so lower"),
                                     [this] { edits_.push(1 / pushFactor); });
    QPushButton* farther = pushButton("pushFarther", tr("Farther"), tr("Make a new ridge, farther and so higher"),
                                      [this] { edits_.push(pushFactor); });
    QPushButton* match = pushButton("leaveToMatch", tr("Auto"), tr("Let the stroke take the ridge that suits it best"),
                                    [this] { edits_.leaveToMatch(); });
    QPushButton* redraw =
        pushButton("redrawStroke", tr("Redraw"), tr("The next stroke that you draw takes this one's place"),
                   [this] { edits_.setRedrawing(!edits_.redrawing()); });
    redraw->setCheckable(true);
    QPushButton* erase =
        pushButton("eraseStroke", tr("Erase"), tr("Take this stroke out (Delete)"), [this] { edits_.erase(); });
    auto* backdrop = new QComboBox;
    backdrop->setObjectName("backdrop");
    backdrop->setToolTip(tr("Sky lowers whatever stands behind the stroke. Land leaves it."));
    backdrop->addItems({tr("Automatic"), tr("Sky"), tr("Land")});
    connect(backdrop, &QComboBox::activated, this,
            [this](int index) { edits_.setBackdrop(static_cast<Backdrop>(index)); });

    Form form;
    form.add(tr("Ridge"), {front, behind});
    form.add(tr("Push"), {nearer, farther});
    form.add(tr("Above it"), backdrop);
    form.add({match, redraw, erase});
    form.add({status}); // last, since its length changes
    follow([=, this] {
        const SkylineStroke* stroke = edits_.stroke();
        const StrokeReport* report = edits_.report();
        status->setText(describe(stroke, report, edits_.selection().stroke() + 1));
        for (QWidget* widget : std::initializer_list<QWidget*>{nearer, farther, redraw, erase, backdrop})
            widget->setEnabled(stroke != nullptr);
        for (QWidget* widget : {front, behind})
            widget->setEnabled(stroke != nullptr && (report == nullptr || !report->alternatives.empty()));
        match->setEnabled(stroke != nullptr && stroke->distance);
        redraw->setChecked(edits_.redrawing());
        backdrop->setCurrentIndex(stroke != nullptr ? static_cast<int>(stroke->backdrop) : 0);
    });
    return form.panel();
}

QWidget* SkylinePanel::createOptionsPanel(SkylineTool& drawing)
{
    const auto setting = [this](const QString& editName, bool SkylineSettings::*member) {
        return [=, this](bool on) {
            document_.change(editName, [&](Project& project) { project.skylines.*member = on; });
        };
    };
    QCheckBox* enabled = checkBox("skylinesEnabled", tr("Apply the skylines"),
                                  tr("Switch the whole stage on or off. The strokes are kept."),
                                  setting(tr("Switch Skylines"), &SkylineSettings::enabled));
    QCheckBox* complete = checkBox("completeCrests", tr("Complete hidden parts"),
                                   tr("Carry each ridge on beyond its stroke, and behind others, down to the ground"),
                                   setting(tr("Change Completion"), &SkylineSettings::complete));
    QCheckBox* ridges = checkBox("showRidges", tr("Show the ridges in 3D"),
                                 tr("Show where each stroke's ridge was, and how far it moved"),
                                 [&drawing](bool shown) { drawing.setRidgesShown(shown); });
    ridges->setChecked(true);
    Form form;
    for (QCheckBox* box : {enabled, complete, ridges})
        form.add({box});
    follow([=, this] {
        enabled->setChecked(edits_.project().skylines.enabled);
        complete->setChecked(edits_.project().skylines.complete);
    });
    return form.panel();
}

} // namespace ridgeline::ui
