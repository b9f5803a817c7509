#include "ui/dialogs/export_dialog.h"

#include "ui/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace ridgeline::ui {
namespace {

constexpr auto formatSetting = "exportFormat";

} // namespace

ExportDialog::ExportDialog(Synthesiser& synthesiser, QWidget* parent)
    : QDialog(parent), synthesiser_(synthesiser), format_(new QComboBox), size_(plainLabel()), cellSize_(plainLabel()),
      heights_(plainLabel()), advice_(captionLabel())
{
    setWindowTitle(tr("Export Heightmap"));
    format_->addItem(tr("PNG, 16-bit grey"), "png");
    format_->addItem(tr("GeoTIFF, 32-bit metres"), "tif");
    format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value(formatSetting))));
    for (QLabel* figure : {size_, cellSize_, heights_}) {
        figure->setTextInteractionFlags(Qt::TextSelectableByMouse);
        figure->setWordWrap(false);
    }
    advice_->setMinimumSize(48 * fontMetrics().averageCharWidth() * 5 / 4, 3 * fontMetrics().lineSpacing());
    advice_->setAlignment(Qt::AlignTop);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
    export_->setDefault(true);

    auto* form = new QFormLayout(this);
    form->setSpacing(10);
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("Size"), size_);
    form->addRow(tr("Cell size"), cellSize_);
    form->addRow(tr("Heights"), heights_);
    form->addRow(advice_);
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { QSettings().setValue(formatSetting, format_->currentData()); });
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::showTerrain);
    connect(&synthesiser, &Synthesiser::stateChanged, this, &ExportDialog::showTerrain);
    synthesiser.resume();
    showTerrain();
}

FileKind ExportDialog::kind() const
{
    if (format_->currentData() == "png")
        return {tr("16-bit PNG (*.png)"), {"png"}};
    return {tr("GeoTIFF (*.tif *.tiff)"), {"tif", "tiff"}};
}

void ExportDialog::showTerrain()
{
    const Synthesiser::State state = synthesiser_.state();
    export_->setEnabled(state == Synthesiser::State::Done);
    if (state != Synthesiser::State::Done) {
        for (QLabel* figure : {size_, cellSize_, heights_})
            figure->setText(tr("…"));
        advice_->setText(state == Synthesiser::State::Stopped
                             ? tr("The terrain could not be brought up to date, so there is nothing to export.")
                             : tr("Waiting for the terrain to be finished…"));
        return;
    }
    // No separators for thousands: these figures get pasted into other programs.
    const Preview& preview = synthesiser_.preview();
    const Size cells = preview.terrain->heights.size();
    const double cellSize = preview.terrain->cellSize;
    size_->setText(tr("%1 × %2 cells (%3 × %4 km)")
                       .arg(cells.width)
                       .arg(cells.height)
                       .arg(cells.width * cellSize / 1000, 0, 'f', 2)
                       .arg(cells.height * cellSize / 1000, 0, 'f', 2));
    cellSize_->setText(tr("%1 m").arg(cellSize));
    heights_->setText(tr("%1 to %2 m (a range of %3 m)")
                          .arg(preview.heights.min, 0, 'f', 2)
                          .arg(preview.heights.max, 0, 'f', 2)
                          .arg(preview.heights.span(), 0, 'f', 2));
    advice_->setText(format_->currentData() == "png"
                         ? tr("Black is the lowest point and white the highest. Give your engine the range and the "
                              "cell size above to get the true shape.")
                         : tr("The file holds the heights in metres and the cell size."));
    if (preview.texture)
        advice_->setText(advice_->text() + ' ' + tr("The colours go beside it, in a file that ends in “_colour.png”."));
}

} // namespace ridgeline::ui
