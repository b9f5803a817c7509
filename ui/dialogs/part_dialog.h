#pragma once

#include "ui/panels/part_chooser.h"

#include <QDialog>

namespace ridgeline::ui {

/// Asks for the part of a survey that a style or a stamp is to use.
class PartDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose { Style, Stamp };

    /// `part` is where to start, or empty for the whole survey.
    PartDialog(Purpose purpose, const HeightField& survey, const ReliefImage& relief, Rect part, QWidget* parent);

    /// The chosen window in the survey's cells. Empty for the whole survey.
    [[nodiscard]] Rect part() const { return chooser_->part(); }

private:
    PartChooser* chooser_;
};

} // namespace ridgeline::ui
