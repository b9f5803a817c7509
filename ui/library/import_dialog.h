#pragma once

#include "core/project/style_library.h"
#include "ui/document/worker.h"

#include <QDialog>

class QLabel;

namespace ridgeline::ui {

class Corrections;
class JobIndicator;
class PartChooser;

/// Shows an elevation file as it is read and says what was assumed, for the artist to correct it and crop it.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose { Example, Style, Stamp, Base };

    ImportDialog(std::filesystem::path file, Purpose purpose, QWidget* parent);

    /// Once it has been accepted: the chosen part, as a style with its survey.
    [[nodiscard]] const Style& ground() const { return ground_; }

private:
    void read();
    void finish();
    void showReport();

    std::filesystem::path file_;
    Purpose purpose_;
    /// The whole file, read with the current corrections; null while it is being read, or if that failed.
    std::shared_ptr<const Elevation> whole_;
    QString failure_;
    Style ground_;
    PartChooser* chooser_;
    Corrections* corrections_;
    QLabel* report_;
    JobIndicator* indicator_;
    QPushButton* take_ = nullptr;
    Worker worker_;
};

/// Shows an ImportDialog for a file, and returns the chosen part. None if it is cancelled.
[[nodiscard]] std::optional<Style> reviewGround(QWidget* parent, const std::filesystem::path& file,
                                                ImportDialog::Purpose purpose = ImportDialog::Purpose::Example);
/// Asks for an elevation file, and then shows an ImportDialog for it. None if either is cancelled.
[[nodiscard]] std::optional<Style> askForGround(QWidget* parent, const QString& title,
                                                ImportDialog::Purpose purpose = ImportDialog::Purpose::Example);

} // namespace ridgeline::ui
