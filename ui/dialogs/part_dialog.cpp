#include "ui/dialogs/part_dialog.h"

#include "core/analysis/exemplar.h"
#include "core/synthesis/design.h"
#include "ui/appearance/theme.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace ridgeline::ui {

PartDialog::PartDialog(Purpose purpose, const HeightField& survey, const ReliefImage& relief, Rect part,
                       QWidget* parent)
    : QDialog(parent),
      chooser_(purpose == Purpose::Stamp ? new PartChooser(PartPicker::Outline::Oval, smallestPiece)
                                         : new PartChooser(PartPicker::Outline::Rectangle, smallestExample))
{
    const bool stamp = purpose == Purpose::Stamp;
    setWindowTitle(stamp ? tr("Take a Stamp") : tr("Crop the Style"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* take = buttons->addButton(stamp ? tr("Add Stamp") : tr("Crop"), QDialogButtonBox::AcceptRole);
    connect(buttons->addButton(tr("Whole File"), QDialogButtonBox::ResetRole), &QPushButton::clicked, chooser_,
            &PartChooser::takeAll);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel(stamp ? tr("Drag across the landform that you want, with some of its foot. The wheel zooms.")
                         : tr("Drag across the ground whose look you want. The wheel zooms.")));
    column->addWidget(chooser_, 1);
    column->addWidget(buttons);
    take->setDefault(true);
    chooser_->setSurvey(survey, relief, part);
}

} // namespace ridgeline::ui
