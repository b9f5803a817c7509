#include "ui/dialogs/part_dialog.h"

#include "core/analysis/exemplar.h"
#include "core/synthesis/design.h"
#include "ui/panels/part_picker.h"
#include "ui/theme.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace ridgeline::ui {

PartDialog::PartDialog(Purpose purpose, const HeightField& survey, const ReliefImage& relief, Rect part,
                       QWidget* parent)
    : QDialog(parent), whole_(0, 0, survey.heights.width(), survey.heights.height()), cellSize_(survey.cellSize),
      picker_(new PartPicker(purpose == Purpose::Stamp ? PartPicker::Outline::Oval : PartPicker::Outline::Rectangle,
                             purpose == Purpose::Stamp ? smallestPiece : smallestExample)),
      extent_(captionLabel())
{
    const bool stamp = purpose == Purpose::Stamp;
    setWindowTitle(stamp ? tr("Take a Stamp") : tr("Crop the Style"));
    auto* numbers = new QHBoxLayout;
    const std::array names{std::pair{"left", tr("Left")}, std::pair{"top", tr("Top")}, std::pair{"width", tr("Width")},
                           std::pair{"height", tr("Height")}};
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        QSpinBox* field = fields_[index] = new QSpinBox;
        field->setObjectName(names[index].first);
        field->setAccessibleName(names[index].second);
        field->setMaximum(index % 2 == 0 ? whole_.width() : whole_.height());
        field->setKeyboardTracking(false);
        numbers->addWidget(captionLabel(names[index].second));
        numbers->addWidget(field);
        connect(field, &QSpinBox::valueChanged, this, [this, index] {
            QRect typed(fields_[0]->value(), fields_[1]->value(), fields_[2]->value(), fields_[3]->value());
            picker_->setPart(index < 2 ? typed & whole_ : typed);
        });
    }
    extent_->setWordWrap(false);
    numbers->addWidget(extent_, 1, Qt::AlignRight);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* take = buttons->addButton(stamp ? tr("Add Stamp") : tr("Crop"), QDialogButtonBox::AcceptRole);
    connect(buttons->addButton(tr("Whole File"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { picker_->setPart(whole_); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel(stamp ? tr("Drag across the landform that you want, with some of its foot. The wheel zooms.")
                         : tr("Drag across the ground whose look you want. The wheel zooms.")));
    column->addWidget(picker_, 1);
    column->addLayout(numbers);
    column->addWidget(buttons);
    take->setDefault(true);
    picker_->setMinimumSize(320, 240);
    connect(picker_, &PartPicker::partChanged, this, &PartDialog::showPart);
    picker_->setSurvey(survey.heights.size(), relief);
    picker_->setPart(part.empty() ? whole_ : QRect(part.left, part.top, part.width(), part.height()));
}

Rect PartDialog::part() const
{
    const Rect part = picker_->part();
    return part == Rect{0, 0, whole_.width(), whole_.height()} ? Rect() : part;
}

void PartDialog::showPart()
{
    const Rect part = picker_->part();
    const std::array values{part.left, part.top, part.width(), part.height()};
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        const QSignalBlocker quiet(fields_[index]);
        fields_[index]->setValue(values[index]);
    }
    const double kilometres = cellSize_ / 1000;
    extent_->setText(
        tr("%L1 × %L2 km").arg(part.width() * kilometres, 0, 'f', 1).arg(part.height() * kilometres, 0, 'f', 1));
}

} // namespace ridgeline::ui
