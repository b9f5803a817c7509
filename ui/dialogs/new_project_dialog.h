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
    explicit NewProjectDialog(QWidget* parent);

    [[nodiscard]] Dimensions dimensions() const;

private:
    void showUsualWidth();
    void showResult();

    QComboBox* purpose_;
    QDoubleSpinBox* width_;
    QComboBox* engine_;
    QLabel* result_;
};

} // namespace ridgeline::ui
