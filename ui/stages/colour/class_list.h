#pragma once

#include "ui/document/selection.h"

#include <QWidget>

class QComboBox;
class QSpinBox;
class QToolButton;

namespace ridgeline::ui {

/// A row for each class of the photograph: a swatch that picks it for the brush, and its rule.
class ClassList : public QWidget {
    Q_OBJECT

public:
    ClassList(Document& document, Selection& selection);

signals:
    void picked(int landClass);

private:
    struct Row {
        QToolButton* swatch = nullptr;
        QComboBox* habitat = nullptr;
        QSpinBox* share = nullptr;
    };

    [[nodiscard]] Row createRow(int index);
    void showClasses();

    Document& document_;
    const Selection& selection_;
    std::array<Row, mostClasses> rows_;
    std::weak_ptr<const Classes> measured_; ///< what `looks_` are of
    std::vector<Appearance> looks_;
};

} // namespace ridgeline::ui
