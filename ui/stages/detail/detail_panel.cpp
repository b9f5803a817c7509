#include "ui/stages/detail/detail_panel.h"

#include "core/project/edits.h"
#include "core/project/stages/detail/detail_job.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/notice_bar.h"
#include "ui/panels/part_picker.h"
#include "ui/panels/section.h"
#include "ui/stages/detail/patch_tool.h"
#include "ui/tools/toolbox.h"
#include "ui/window/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

/// Leaves the box alone if it has these already, since its list may be open.
void showChoices(QComboBox& box, const QStringList& choices, int chosen)
{
    QStringList present;
    for (int index = 0; index < box.count(); ++index)
        present << box.itemText(index);
    if (present != choices) {
        box.clear();
        box.addItems(choices);
    }
    box.setCurrentIndex(chosen);
}

QStringList resolutionsOf(const Project& project)
{
    const Size size = project.layout.size;
    QStringList choices;
    for (int levels = 0; levels <= mostLevelsFor(size); ++levels)
        choices << (levels == 0 ? DetailPanel::tr("%1 × %2, as it is") : DetailPanel::tr("%1 × %2"))
                       .arg(size.width << levels)
                       .arg(size.height << levels);
    return choices;
}

} // namespace

DetailPanel::DetailPanel(const EditorContext& context)
    : document_(context.document), selection_(context.selection), synthesiser_(context.synthesiser),
      imports_(context.imports), tools_(context.tools),
      patches_(tools_.make<PatchTool>(document_, selection_, synthesiser_)),
      picker_(new PartPicker(PartPicker::Outline::Rectangle, 2 * smallestPiece))
{
    tools_.addGroup(Activity::Refine,
                    {{"detail", tr("Detail"), tr("N"), tr("Add real detail, and place patches of it by hand"),
                      tr("Drag across the example, then click here to place its detail"), &patches_},
                     {"paintDetailBrush",
                      tr("Paint Detail"),
                      tr("M"),
                      {},
                      tr("Paint where the example gives its detail  ·  G to fill"),
                      brushes::detail},
                     {"moreErosionBrush",
                      tr("Erode More"),
                      tr("I"),
                      {},
                      tr("Paint where erosion is to cut deeper"),
                      brushes::moreErosion},
                     {"lessErosionBrush",
                      tr("Erode Less"),
                      tr("Shift+I"),
                      {},
                      tr("Paint where the ground is to stay uneroded"),
                      brushes::lessErosion},
                     {"usualErosionBrush",
                      tr("Reset Erosion"),
                      {},
                      {},
                      tr("Paint where erosion is to have its usual amount"),
                      brushes::usualErosion}});
    // The notes come last, so that nothing moves when they appear.
    setRows({createAutomaticPanel(), createErosionPanel(),
             new Section("exampleSection", tr("Example"), createExamplePanel(), true),
             new Section("detailOptions", tr("Options"), createOptionsPanel(), false), createNotes()});
    connect(&patches_, &PatchTool::refused, &context.workspace.notices(), &NoticeBar::showError);
    connect(&tools_, &Toolbox::changed, this, [this] {
        if (tools_.holds(patches_) || tools_.holdsBrush(brushes::detail) ||
            tools_.current().layer() == &Project::erosionPaint)
            emit wanted();
    });
    follow([this] { loadExample(); });
}

void DetailPanel::follow(const std::function<void()>& show)
{
    show();
    connect(&document_, &Document::inputsChanged, this, show);
    connect(&selection_, &Selection::changed, this, show);
}

void DetailPanel::change(const QString& editName, const std::function<void(DetailSettings&)>& how)
{
    document_.change(editName, [&](Project& project) { how(project.detail); });
}

QWidget* DetailPanel::createAutomaticPanel()
{
    QComboBox* levels = choiceField(
        "detailLevels", {}, tr("Each step doubles the cells over the same ground, and fills them with real detail"),
        [this](int index) {
            change(tr("Change Resolution"), [&](DetailSettings& detail) {
                detail.options.levels = index;
                detail.enabled = true;
            });
        });
    QDoubleSpinBox* strength =
        decimalField("detailStrength", strengthLimits, 2, 0.1, tr("×"), tr("Multiplies the detail"));
    connect(strength, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        change(tr("Change Strength"),
               [&](DetailSettings& detail) { detail.options.strength = static_cast<float>(value); });
    });

    Form form;
    form.add(tr("Resolution"), levels);
    form.add(tr("Strength"), strength);
    follow([=, this] {
        const Project& project = document_.project();
        showChoices(*levels, resolutionsOf(project), detailOptionsOf(project).levels);
        showValue(*strength, project.detail.options.strength);
    });
    return form.panel();
}

QWidget* DetailPanel::createErosionPanel()
{
    QDoubleSpinBox* amount =
        decimalField("erosion", erosionLimits, 2, 0.1, {},
                     tr("How deep gullies are cut, and how much scree lies below the rock. 0 is none."));
    connect(amount, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        change(tr("Change Erosion"), [&](DetailSettings& detail) {
            detail.options.erosion = static_cast<float>(value);
            detail.enabled = true;
        });
    });
    const auto brushButton = [this](const char* name, const QString& text, const QString& toolTip,
                                    const BrushKind& kind) {
        QPushButton* button = pushButton(name, text, toolTip, [this, kind] { tools_.takeBrush(kind); });
        button->setCheckable(true);
        connect(&tools_, &Toolbox::changed, button, [=, this] { button->setChecked(tools_.holdsBrush(kind)); });
        follow([=, this] { button->setEnabled(document_.project().detail.options.erosion > 0); });
        return button;
    };

    Form form;
    form.add(tr("Erosion"), amount);
    form.add(
        {brushButton("moreErosion", tr("More"), tr("Paint where erosion is to cut deeper (I)"), brushes::moreErosion),
         brushButton("lessErosion", tr("Less"), tr("Paint where the ground is to stay uneroded (Shift+I)"),
                     brushes::lessErosion),
         brushButton("usualErosion", tr("Usual"), tr("Paint where erosion is to have its usual amount"),
                     brushes::usualErosion)});
    follow([=, this] { showValue(*amount, document_.project().detail.options.erosion); });
    return form.panel();
}

QWidget* DetailPanel::createNotes()
{
    QLabel* notes = captionLabel();
    notes->setObjectName("detailNotes");
    notes->setMinimumWidth(1);
    notes->hide();
    connect(&synthesiser_, &Synthesiser::previewChanged, this, [this, notes] {
        const Preview& preview = synthesiser_.preview();
        if (preview.draft)
            return;
        const int count = preview.notesFrom("detail");
        notes->setText(count == 1 ? tr("The example is too coarse for these cells, so its detail "
                                       "is shrunk to fit. A finer survey would be truer.")
                                  : tr("%1 examples are too coarse for these cells, so their "
                                       "detail is shrunk to fit. Finer surveys would be truer.")
                                        .arg(count));
        notes->setVisible(count > 0);
    });

    return notes;
}

QWidget* DetailPanel::createExamplePanel()
{
    QComboBox* examples =
        choiceField("detailExample", {}, tr("The examples are the project's styles"), [this](int index) {
            if (index < std::ssize(document_.project().styles))
                return selection_.selectStyle(index);
            findChild<QComboBox*>("detailExample")->setCurrentIndex(selection_.style());
            tools_.takeBrush(brushes::detail);
            // Later, so that the list has closed before the file dialog opens.
            QMetaObject::invokeMethod(&imports_, &ImportCommands::addStyleFromFile, Qt::QueuedConnection);
        });
    picker_->setFixedHeight(170);
    picker_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    picker_->setToolTip(tr("Drag across a part of it, then click the map to place its detail. The wheel zooms."));
    connect(picker_, &PartPicker::partChanged, this, [this] { patches_.setSource(example_, picker_->part()); });
    connect(picker_, &PartPicker::dragged, this, [this] {
        selection_.selectPatch(Selection::none);
        tools_.take(patches_);
    });
    QPushButton* place = pushButton("placeDetail", tr("Place"), tr("Put the detail of the part above on the map (N)"),
                                    [this] { tools_.take(patches_); });
    QPushButton* paint = pushButton("paintDetail", tr("Paint"), tr("Paint where this example gives its detail (M)"),
                                    [this] { tools_.takeBrush(brushes::detail); });
    QPushButton* remove = pushButton("removePatch", tr("Remove"), tr("Take the selected patch off the map (Delete)"),
                                     [this] { patches_.deleteSelected(); });
    for (QPushButton* button : {place, paint})
        button->setCheckable(true);
    connect(&tools_, &Toolbox::changed, this, [=, this] {
        place->setChecked(&tools_.current() == &patches_);
        paint->setChecked(tools_.holdsBrush(brushes::detail));
    });
    QSpinBox* levels =
        wholeField("patchLevels", 1, mostDetailLevels, tr("How many of the finest levels a detail patch replaces"));
    QDoubleSpinBox* strength =
        decimalField("patchStrength", strengthLimits, 2, 0.1, tr("×"), tr("Multiplies a patch's detail"));
    connect(levels, &QSpinBox::valueChanged, &patches_, &PatchTool::setLevels);
    connect(strength, &QDoubleSpinBox::valueChanged, &patches_,
            [this](double value) { patches_.setStrength(static_cast<float>(value)); });

    Form form;
    form.add({examples});
    form.add({picker_});
    form.add({paint, place, remove});
    form.add(tr("Placed levels"), levels);
    form.add(tr("Placed strength"), strength);
    follow([=, this] {
        const Project& project = document_.project();
        QStringList titles;
        for (const Style& style : project.styles)
            titles << QString::fromStdString(style.title);
        if (titles.size() < mostStyles)
            titles << tr("Add an Elevation File…");
        showChoices(*examples, titles, selection_.style());
        const int index = selection_.patch();
        remove->setEnabled(index != Selection::none);
        showValue(*levels, index == Selection::none ? patches_.source().levels : project.detail.patches[index].levels);
        showValue(*strength,
                  index == Selection::none ? patches_.source().strength : project.detail.patches[index].strength);
    });
    return form.panel();
}

QWidget* DetailPanel::createOptionsPanel()
{
    QComboBox* method =
        choiceField("detailMethod", {}, tr("By example takes real detail. The others are there to compare it with."),
                    [this](int index) {
                        change(tr("Change Method"), [&](DetailSettings& detail) {
                            detail.options.method = static_cast<DetailMethod>(index);
                        });
                    });
    method->addItems({tr("By example"), tr("Multifractal"), tr("Fractal noise"), tr("Smooth")});
    QSpinBox* replaced =
        wholeField("detailReplaced", 0, mostDetailLevels,
                   tr("How many of the terrain's own finest levels to make again. Raise it for a smooth model."));
    connect(replaced, &QSpinBox::valueChanged, this, [this](int levels) {
        change(tr("Replace Detail"), [&](DetailSettings& detail) { detail.options.replaced = levels; });
    });
    auto* enabled = new QCheckBox(tr("Apply the detail"));
    enabled->setObjectName("detailEnabled");
    enabled->setToolTip(tr("Switch the whole stage off to draw faster. Its settings are kept."));
    connect(enabled, &QCheckBox::clicked, this,
            [this](bool on) { change(tr("Switch Detail"), [&](DetailSettings& detail) { detail.enabled = on; }); });

    Form form;
    form.add(tr("Method"), method);
    form.add(tr("Replace levels"), replaced);
    form.add({enabled});
    form.add(
        {pushButton("clearDetailPaint", tr("Clear Paint"), tr("Let each place take the detail of its own style again"),
                    [this] { document_.clear(&Project::detailRegions, tr("Clear Detail Paint")); })});
    follow([=, this] {
        const DetailSettings& detail = document_.project().detail;
        method->setCurrentIndex(static_cast<int>(detail.options.method));
        showValue(*replaced, detail.options.replaced);
        enabled->setChecked(detail.enabled);
    });
    return form.panel();
}

void DetailPanel::loadExample()
{
    Style style = document_.project().styles.at(selection_.style());
    style.settings = {}; // patches are cut from the survey as it is
    if (std::exchange(asked_, style) == style)
        return;
    patches_.setSource(example_ = {}, {});
    picker_->setSurvey({1, 1}, {});
    const auto load = [style](const Worker::Context& job) {
        const Style surveyed = withSurvey(style, job.progress);
        return std::pair(surveyed, ReliefImage(surveyed.survey->terrain));
    };
    loader_.start(load, [this](const std::pair<Style, ReliefImage>& loaded) {
        example_ = loaded.first;
        const Size size = example_.survey->terrain.heights.size();
        const int side = std::min(size.shorter() / 2, 384);
        picker_->setSurvey(size, loaded.second);
        picker_->setPart({(size.width - side) / 2, (size.height - side) / 2, side, side});
    });
}

} // namespace ridgeline::ui
