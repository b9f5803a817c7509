#pragma once

#include "ui/document/synthesiser.h"

#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QSpinBox;

namespace ridgeline::ui {

/// The size of the document's land: its width and its summit in metres, and its resolution.
class SizePanel : public QWidget {
    Q_OBJECT

public:
    SizePanel(Document& document, const Synthesiser& synthesiser);

private:
    void takeExtent(double metres);
    void takeSide(int Size::*side, int cells);
    /// Makes an edit of the dimensions, unless they cannot be had.
    void edit(const QString& name, const Dimensions& dimensions);
    void showSize();

    Document& document_;
    QDoubleSpinBox* extent_;
    QDoubleSpinBox* summit_;
    QSpinBox* width_;
    QSpinBox* height_;
    QLabel* refusal_; ///< why the last change could not be made
};

} // namespace ridgeline::ui
