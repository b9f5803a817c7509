#pragma once

#include "core/project/places.h"
#include "core/project/style_library.h"
#include "ui/document/worker.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace ridgeline::ui {

class JobIndicator;

/// Downloads a famous landscape, or the one at some coordinates. Nothing is contacted until its button is pressed.
class PlaceDialog : public QDialog {
    Q_OBJECT

public:
    /// A style goes into the library as well.
    enum class Purpose { Style, Base };

    PlaceDialog(Purpose purpose, QWidget* parent);

    /// Once it has been accepted. It has its survey.
    [[nodiscard]] const Style& ground() const { return ground_; }

private:
    [[nodiscard]] QWidget* createFields();
    void listPlaces();
    void download();

    Purpose purpose_;
    std::vector<Place> places_;
    Style ground_;
    QTreeWidget* list_;
    QLineEdit* coordinates_;
    QLineEdit* address_;
    QDoubleSpinBox* width_;
    QComboBox* cells_;
    QLabel* message_;
    JobIndicator* indicator_;
    Worker worker_;
};

/// Shows the dialog. None if it is cancelled.
[[nodiscard]] std::optional<Style> askForPlace(QWidget* parent,
                                               PlaceDialog::Purpose purpose = PlaceDialog::Purpose::Style);

} // namespace ridgeline::ui
