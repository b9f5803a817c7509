#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace ridgeline::ui {

/// The document's layout options: engine, seed and wrapping, with patch size and hollows folded away.
class TerrainPanel : public QWidget {
    Q_OBJECT

public:
    explicit TerrainPanel(Document& document, QWidget* parent = nullptr);

    void reroll();

private:
    [[nodiscard]] QComboBox* createEngineField();
    /// Makes an edit of the layout from a function that changes a copy of it.
    void edit(const QString& name, const std::function<void(LayoutOptions&)>& change);
    void takeSeed();
    void takePatchSize(int cells);
    void showLayout();

    Document& document_;
    QLineEdit* seed_;
    QSpinBox* patchSize_;
    QCheckBox* keepHollows_;
    QCheckBox* wrap_;
    QComboBox* engine_;
    QWidget* multiscale_;
};

} // namespace ridgeline::ui
