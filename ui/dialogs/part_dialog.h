#pragma once

#include "ui/document/relief_image.h"

#include <QDialog>

#include <array>

class QLabel;
class QSpinBox;

namespace ridgeline::ui {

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
    class Picker;

    /// Takes the nearest part that lies on the survey and is large enough.
    void setPart(QRect part);

    QRect whole_;
    int least_; ///< cells along a side
    double cellSize_;
    QRect part_;
    Picker* picker_;
    std::array<QSpinBox*, 4> fields_{};
    QLabel* extent_;
};

} // namespace ridgeline::ui
