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
    /// What the download is for. With `Style`, it is also added to the library.
    enum class Purpose { Style, Base };

    PlaceDialog(Purpose purpose, QWidget* parent);

    /// The downloaded place, as a style with its survey loaded. Valid once the dialog has been accepted.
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

/// Shows a PlaceDialog, and returns the downloaded place. None if it is cancelled.
[[nodiscard]] std::optional<Style> askForPlace(QWidget* parent,
                                               PlaceDialog::Purpose purpose = PlaceDialog::Purpose::Style);

} // namespace ridgeline::ui
