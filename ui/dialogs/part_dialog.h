#pragma once

#include "ui/document/relief_image.h"

#include <QDialog>

#include <array>

class QLabel;
class QSpinBox;

namespace ridgeline::ui {

class PartPicker;

/// Shows a survey, and asks which rectangle of it to use: by a drag, or in numbers.
class PartDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose { Style, Stamp };

    /// `part` is where to start, or empty for the whole survey.
    PartDialog(Purpose purpose, const HeightField& survey, const ReliefImage& relief, Rect part, QWidget* parent);

    /// Empty for the whole survey.
    [[nodiscard]] Rect part() const;

private:
    void showPart();

    QRect whole_;
    double cellSize_;
    PartPicker* picker_;
    std::array<QSpinBox*, 4> fields_{};
    QLabel* extent_;
};

} // namespace ridgeline::ui
