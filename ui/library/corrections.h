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
    /// `raw` says whether the file has no header.
    explicit Corrections(bool raw);

    [[nodiscard]] const ImportOptions& options() const { return options_; }
    void showFound(const Elevation& found, Range heights);

signals:
    void changed();

private:
    void addScaleFields();
    void addRawFields();
    void takeRange();

    ImportOptions options_;
    QFormLayout* rows_;
    QDoubleSpinBox* cellSize_ = nullptr;
    QComboBox* meaning_ = nullptr;
    QDoubleSpinBox* low_ = nullptr;
    QDoubleSpinBox* high_ = nullptr;
    QComboBox* code_ = nullptr;
    QSpinBox* width_ = nullptr; ///< width_, height_, samples_ and order_ are null unless the file is RAW
    QSpinBox* height_ = nullptr;
    QComboBox* samples_ = nullptr;
    QComboBox* order_ = nullptr;
};

} // namespace ridgeline::ui
