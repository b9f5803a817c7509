#pragma once

#include "core/project/dimensions.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QLabel;

namespace ridgeline::ui {

/// Asks what a new project is for, how wide it is and which engine will take it, and says what follows from that.
class NewProjectDialog : public QDialog {
    Q_OBJECT

public:
    /// `shape` gives the proportions of the land.
    explicit NewProjectDialog(QWidget* parent, Size shape = {1, 1});

    [[nodiscard]] Dimensions dimensions() const;

private:
    void showUsualWidth();
    void showResult();

    Size shape_;
    QComboBox* purpose_;
    QDoubleSpinBox* width_;
    QComboBox* engine_;
    QLabel* result_;
};

} // namespace ridgeline::ui
