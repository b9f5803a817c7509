#pragma once

#include "core/io/read_elevation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace ridgeline::ui {

/// The fields in which the artist corrects the reading of an elevation file. Those not yet touched show what was found.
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
    QSpinBox* width_ = nullptr; ///< this and the rest are null unless the file has no header
    QSpinBox* height_ = nullptr;
    QComboBox* samples_ = nullptr;
    QComboBox* order_ = nullptr;
};

} // namespace ridgeline::ui
