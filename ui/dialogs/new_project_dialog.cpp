#include "ui/dialogs/new_project_dialog.h"

#include "core/grid/longer_side.h"
#include "core/io/export_options.h"
#include "core/project/painting/sketch_fit.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace ridgeline::ui {
namespace {

constexpr auto presetSetting = "export/preset"; ///< shared with the export dialog, which then offers the same engine

} // namespace

NewProjectDialog::NewProjectDialog(QWidget* parent, Size shape)
    : QDialog(parent), shape_(shape),
      purpose_(choiceField("purpose", {tr("A game level"), tr("An open world"), tr("A region"), tr("A continent")}, {},
                           [this](int) { showUsualWidth(); })),
      width_(extentField("newExtent")),
      engine_(choiceField("newEngine",
                          {tr("Any program"), tr("Unreal Engine"), tr("Unity"), tr("Godot"), tr("Blender")},
                          tr("Sets a resolution that it takes"), [](int) {})),
      result_(captionLabel())
{
    setWindowTitle(tr("New Project"));
    result_->setObjectName("newResult");
    result_->setMinimumSize(44 * fontMetrics().averageCharWidth(), 3 * fontMetrics().lineSpacing());
    const int preset = QSettings().value(presetSetting).toInt();
    engine_->setCurrentIndex(preset > 0 && preset < engine_->count() ? preset : 0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Create"), QDialogButtonBox::AcceptRole)->setDefault(true);

    auto* form = new QFormLayout(this);
    form->setSpacing(10);
    form->addRow(tr("It is &for"), purpose_);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("&Game engine"), engine_);
    form->addRow(result_);
    form->addRow(buttons);

    connect(width_, &QDoubleSpinBox::valueChanged, this, &NewProjectDialog::showResult);
    connect(engine_, &QComboBox::currentIndexChanged, this, &NewProjectDialog::showResult);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        commitTyping(*this);
        QSettings().setValue(presetSetting, engine_->currentIndex());
        accept();
    });
    showUsualWidth();
}

Dimensions NewProjectDialog::dimensions() const
{
    const auto extent = static_cast<float>(width_->value());
    const int side = usualSideFor(static_cast<Purpose>(purpose_->currentIndex()), extent,
                                  sidesFor(static_cast<Preset>(engine_->currentIndex())));
    return {extent, 0, withLongerSide(shape_, side, std::max(smallestSide, side / 8))};
}

void NewProjectDialog::showUsualWidth()
{
    width_->setValue(usualExtentFor(static_cast<Purpose>(purpose_->currentIndex())));
    showResult();
}

void NewProjectDialog::showResult()
{
    const auto [extent, summit, size] = dimensions();
    const float cell = extent / static_cast<float>(size.width);
    result_->setText(tr("The heightmap will be %1 × %2, with cells of %3 m. All of this can be changed later.")
                         .arg(size.width)
                         .arg(size.height)
                         .arg(locale().toString(cell, 'f', cell < 10 ? 2 : 0)));
}

} // namespace ridgeline::ui
