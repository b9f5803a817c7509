#include "ui/stages/layout/terrain_panel.h"

#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/section.h"
#include "ui/stages/layout/multiscale_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRandomGenerator>
#include <QRegularExpressionValidator>
#include <QSpinBox>
#include <QToolButton>

namespace ridgeline::ui {

QComboBox* TerrainPanel::createEngineField()
{
    return choiceField(
        "engine", {tr("Patches"), tr("Multiscale")},
        tr("Patches keep the style's landforms whole. Multiscale is several times as quick, and can make colours."),
        [this](int index) {
            edit(tr("Change Engine"), [&](LayoutOptions& layout) { layout.engine = static_cast<Engine>(index); });
        });
}

TerrainPanel::TerrainPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), seed_(new QLineEdit),
      patchSize_(wholeField("patchSize", 0, largestPatch,
                            tr("The width in cells of the pieces taken from the style. Small ones follow the sketch "
                               "closely; large ones keep more of the style's character. Type 0 for automatic."))),
      keepHollows_(new QCheckBox(tr("Leave hollows alone"))), wrap_(new QCheckBox(tr("Wrap around, so that it tiles"))),
      engine_(createEngineField()), multiscale_(createMultiscalePanel(document))
{
    seed_->setObjectName("seed");
    seed_->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,20}"), this));
    seed_->setToolTip(tr("Another seed gives another terrain from the same sketch"));
    auto* dice = new QToolButton;
    dice->setObjectName("reroll");
    dice->setIcon(icon("dice"));
    dice->setIconSize({18, 18});
    dice->setFixedHeight(seed_->sizeHint().height());
    dice->setToolTip(tr("Reroll: another terrain from the same sketch"));
    patchSize_->setSpecialValueText(tr("Automatic"));
    patchSize_->setSingleStep(8);
    keepHollows_->setObjectName("keepHollows");
    keepHollows_->setToolTip(tr("Keep closed basins, instead of opening valleys until they drain off the map"));

    wrap_->setObjectName("wrap");
    wrap_->setToolTip(tr("Make each edge carry on from the opposite one"));
    limitFieldInput(*seed_);

    auto* more = new QWidget;
    auto* moreForm = new QFormLayout(more);
    moreForm->setContentsMargins({});
    moreForm->addRow(tr("Patch size"), patchSize_);
    moreForm->addRow(keepHollows_);
    auto* seedRow = new QHBoxLayout;
    seedRow->addWidget(seed_);
    seedRow->addWidget(dice);
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Seed"), seedRow);
    form->addRow(wrap_);
    form->addRow(tr("Engine"), engine_);
    form->addRow(multiscale_);
    form->addRow(new Section("terrainMore", tr("Patches and hollows"), more, false, Section::Rank::Minor));

    showLayout();
    connect(&document, &Document::inputsChanged, this, &TerrainPanel::showLayout);
    connect(dice, &QToolButton::clicked, this, &TerrainPanel::reroll);
    connect(seed_, &QLineEdit::editingFinished, this, &TerrainPanel::takeSeed);
    connect(patchSize_, &QSpinBox::valueChanged, this, &TerrainPanel::takePatchSize);
    connect(wrap_, &QCheckBox::toggled, this,
            [this](bool wrap) { edit(tr("Change Wrapping"), [&](LayoutOptions& layout) { layout.wrap = wrap; }); });
    connect(keepHollows_, &QCheckBox::toggled, this, [this](bool keep) {
        edit(tr("Change Hollows"),
             [&](LayoutOptions& layout) { layout.hollows = keep ? Hollows::Keep : Hollows::Drain; });
    });
}

void TerrainPanel::reroll()
{
    edit(tr("Reroll"), [](LayoutOptions& layout) {
        // Short enough to note down, and never the one in use.
        constexpr int seeds = 100'000;
        layout.seed = (layout.seed % seeds + QRandomGenerator::global()->bounded(1, seeds)) % seeds;
    });
}

void TerrainPanel::edit(const QString& name, const std::function<void(LayoutOptions&)>& change)
{
    LayoutOptions options = document_.project().layout;
    change(options);
    document_.setLayout(options, name);
    showLayout();
}

void TerrainPanel::takeSeed()
{
    edit(tr("Change Seed"), [this](LayoutOptions& layout) {
        bool isNumber = false;
        const std::uint64_t seed = seed_->text().toULongLong(&isNumber);
        if (isNumber)
            layout.seed = seed;
    });
}

void TerrainPanel::takePatchSize(int cells)
{
    edit(tr("Change Patch Size"), [&](LayoutOptions& layout) {
        // The arrows jump the gap between automatic and the smallest patch, either way.
        if (cells == 0 || cells >= smallestPatch)
            layout.patchSize = cells;
        else
            layout.patchSize = layout.patchSize == smallestPatch ? 0 : smallestPatch;
    });
}

void TerrainPanel::showLayout()
{
    const LayoutOptions& options = document_.project().layout;
    const std::array quiet{QSignalBlocker(patchSize_), QSignalBlocker(keepHollows_), QSignalBlocker(wrap_)};
    seed_->setText(QString::number(options.seed));
    patchSize_->setValue(options.patchSize);
    keepHollows_->setChecked(options.hollows == Hollows::Keep);
    wrap_->setChecked(options.wrap);
    engine_->setCurrentIndex(static_cast<int>(options.engine));
    patchSize_->setEnabled(options.engine == Engine::Patch);
    multiscale_->setVisible(options.engine == Engine::Multiscale);
}

} // namespace ridgeline::ui
