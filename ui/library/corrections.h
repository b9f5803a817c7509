#pragma once

#include "core/io/read_elevation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace ridgeline::ui {

/// The form in which the artist overrides how an elevation file is read. Fields not yet edited show the detected
/// values.
class Corrections : public QWidget {
    Q_OBJECT

public:
    /// The file's extension decides which fields there are at first.
    explicit Corrections(const std::filesystem::path& file);

    [[nodiscard]] const ImportOptions& options() const { return options_; }
    void showFound(const Elevation& found, Range heights);

signals:
    void changed();

private:
    void addScaleFields();
    void addRawFields();
    void addColourFields();
    void addColumnFields();
    /// Adds a row that leaves a number to be guessed, says that there is none, or gives it.
    void addOptionalValue(const char* name, const QString& label, const QString& toolTip, const QString& suffix,
                          OptionalValue& value);
    void takeRange();

    ImportOptions options_;
    QFormLayout* rows_;
    QDoubleSpinBox* cellSize_ = nullptr;
    QComboBox* meaning_ = nullptr;
    QDoubleSpinBox* low_ = nullptr;
    QDoubleSpinBox* high_ = nullptr;
    QComboBox* code_ = nullptr;
    QDoubleSpinBox* codeBase_ = nullptr;
    QDoubleSpinBox* codeStep_ = nullptr;
    QWidget* columnRow_ = nullptr;
    std::array<QSpinBox*, 3> columns_{}; ///< east, north and height
    QSpinBox* width_ = nullptr;          ///< this and the fields after it are null unless the file is RAW
    QSpinBox* height_ = nullptr;
    QComboBox* samples_ = nullptr;
    QComboBox* order_ = nullptr;
    QSpinBox* channels_ = nullptr;
};

} // namespace ridgeline::ui
