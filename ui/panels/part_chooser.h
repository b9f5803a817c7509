#pragma once

#include "ui/panels/part_picker.h"

#include <array>

class QLabel;
class QSpinBox;

namespace ridgeline::ui {

/// Shows a survey, and asks which rectangle of it to use: by a drag, or in numbers.
class PartChooser : public QWidget {
    Q_OBJECT

public:
    /// `least` is the fewest cells that a part may have along each side.
    PartChooser(PartPicker::Outline outline, int least);

    /// `part` is where to start, or empty for the whole survey.
    void setSurvey(const HeightField& survey, const ReliefImage& relief, Rect part);
    void takeAll() { picker_->setPart(whole_); }
    /// The chosen window in the survey's cells. Empty for the whole survey.
    [[nodiscard]] Rect part() const;

signals:
    void partChanged();

private:
    void showPart();

    QRect whole_;
    double cellSize_ = 0;
    PartPicker* picker_;
    std::array<QSpinBox*, 4> fields_{};
    QLabel* extent_;
};

} // namespace ridgeline::ui
