#include "ui/stages/detail/detail_panel.h"

#include "core/project/edits.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/part_picker.h"
#include "ui/panels/section.h"
#include "ui/tools/toolbox.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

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

DetailPanel::DetailPanel(Document& document, Selection& selection, const Synthesiser& synthesiser, Toolbox& tools)
    : document_(document), selection_(selection), synthesiser_(synthesiser), tools_(tools),
      picker_(new PartPicker(PartPicker::Outline::Rectangle, 2 * smallestPiece))
{
    auto* sections = new QWidget;
    auto* column = new QVBoxLayout(sections);
    column->setContentsMargins(8, 6, 8, 6);
    column->addWidget(createAutomaticPanel());
    column->addWidget(new Section("exampleSection", tr("Example"), createExamplePanel(), true));
    column->addWidget(new Section("detailOptions", tr("Options"), createOptionsPanel(), false));
    column->addWidget(createNotes()); // last, since it comes and goes
    column->addStretch(1);
    setWidget(sections);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    connect(&tools, &Toolbox::changed, this, [this] {
        if (&tools_.current() == &tools_.patches() || tools_.holdsBrush(BrushKind::Detail))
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
        notes->setText(preview.detailNotes.size() == 1 ? tr("The example is too coarse for these cells, so its detail "
                                                            "is shrunk to fit. A finer survey would be truer.")
                                                       : tr("%1 examples are too coarse for these cells, so their "
                                                            "detail is shrunk to fit. Finer surveys would be truer.")
                                                             .arg(preview.detailNotes.size()));
        notes->setVisible(!preview.detailNotes.empty());
    });

    return notes;
}

QWidget* DetailPanel::createExamplePanel()
{
    PatchTool& patches = tools_.patches();
    QComboBox* examples =
        choiceField("detailExample", {}, tr("The examples are the project's styles"), [this](int index) {
            if (index < std::ssize(document_.project().styles))
                return selection_.selectStyle(index);
            findChild<QComboBox*>("detailExample")->setCurrentIndex(selection_.style());
            tools_.takeBrush(BrushKind::Detail);
            emit exampleWanted();
        });
    picker_->setFixedHeight(220);
    picker_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    picker_->setToolTip(tr("Drag across a region, then click the map to place its detail. The wheel zooms."));
    connect(picker_, &PartPicker::partChanged, this,
            [this, &patches] { patches.setRegion(example_, picker_->part()); });
    connect(picker_, &PartPicker::dragged, this, [this, &patches] {
        selection_.selectPatch(Selection::none);
        tools_.take(patches);
    });
    QPushButton* place = pushButton("placeDetail", tr("Place"), tr("Put the detail of the region above on the map (N)"),
                                    [this, &patches] { tools_.take(patches); });
    QPushButton* paint = pushButton("paintDetail", tr("Paint"), tr("Paint where this example gives its detail (M)"),
                                    [this] { tools_.takeBrush(BrushKind::Detail); });
    QPushButton* remove = pushButton("removePatch", tr("Remove"), tr("Take the selected region off the map (Delete)"),
                                     [&patches] { patches.deleteSelected(); });
    for (QPushButton* button : {place, paint})
        button->setCheckable(true);
    connect(&tools_, &Toolbox::changed, this, [=, this, &patches] {
        place->setChecked(&tools_.current() == &patches);
        paint->setChecked(tools_.holdsBrush(BrushKind::Detail));
    });
    QSpinBox* levels =
        wholeField("patchLevels", 1, mostDetailLevels, tr("How many of the finest levels a placed region replaces"));
    QDoubleSpinBox* strength =
        decimalField("patchStrength", strengthLimits, 2, 0.1, tr("×"), tr("Multiplies a placed region's detail"));
    connect(levels, &QSpinBox::valueChanged, &patches, &PatchTool::setLevels);
    connect(strength, &QDoubleSpinBox::valueChanged, &patches,
            [&patches](double value) { patches.setStrength(static_cast<float>(value)); });

    Form form;
    form.add({examples});
    form.add({picker_});
    form.add({paint, place, remove});
    form.add(tr("Placed levels"), levels);
    form.add(tr("Placed strength"), strength);
    follow([=, this, &patches] {
        const Project& project = document_.project();
        QStringList titles;
        for (const Style& style : project.styles)
            titles << QString::fromStdString(style.title);
        if (titles.size() < mostStyles)
            titles << tr("Add an Elevation File…");
        showChoices(*examples, titles, selection_.style());
        const int index = selection_.patch();
        remove->setEnabled(index != Selection::none);
        showValue(*levels, index == Selection::none ? patches.source().levels : project.detail.patches[index].levels);
        showValue(*strength,
                  index == Selection::none ? patches.source().strength : project.detail.patches[index].strength);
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
    style.settings = {}; // regions are taken from the survey as it is
    if (std::exchange(asked_, style) == style)
        return;
    tools_.patches().setRegion(example_ = {}, {});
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
