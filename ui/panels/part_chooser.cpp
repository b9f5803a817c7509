#include "ui/panels/part_chooser.h"

#include "ui/appearance/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace ridgeline::ui {

PartChooser::PartChooser(PartPicker::Outline outline, int least)
    : picker_(new PartPicker(outline, least)), extent_(captionLabel())
{
    auto* numbers = new QHBoxLayout;
    const std::array names{std::pair{"left", tr("Left")}, std::pair{"top", tr("Top")}, std::pair{"width", tr("Width")},
                           std::pair{"height", tr("Height")}};
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        QSpinBox* field = fields_[index] = new QSpinBox;
        field->setObjectName(names[index].first);
        field->setAccessibleName(names[index].second);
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

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(picker_, 1);
    column->addLayout(numbers);
    picker_->setMinimumSize(320, 240);
    connect(picker_, &PartPicker::partChanged, this, &PartChooser::showPart);
    connect(picker_, &PartPicker::partChanged, this, &PartChooser::partChanged);
}

void PartChooser::setSurvey(const HeightField& survey, const ReliefImage& relief, Rect part)
{
    whole_ = QRect(0, 0, survey.heights.width(), survey.heights.height());
    cellSize_ = survey.cellSize;
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        const QSignalBlocker quiet(fields_[index]);
        fields_[index]->setMaximum(index % 2 == 0 ? whole_.width() : whole_.height());
    }
    picker_->setSurvey(survey.heights.size(), relief);
    picker_->setPart(part.empty() ? whole_ : QRect(part.left, part.top, part.width(), part.height()));
}

Rect PartChooser::part() const
{
    const Rect part = picker_->part();
    return part == Rect{0, 0, whole_.width(), whole_.height()} ? Rect() : part;
}

void PartChooser::showPart()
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
