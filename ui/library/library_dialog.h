#pragma once

#include "core/project/style_library.h"
#include "ui/document/worker.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace ridgeline::ui {

/// The library's styles as thumbnails, to pick one, add to them or remove one.
class LibraryDialog : public QDialog {
    Q_OBJECT

public:
    explicit LibraryDialog(QWidget* parent);

    /// The selected style, or null if there is none.
    [[nodiscard]] const Style* selected() const;

private:
    /// Reads the folders again, and selects the style of this name.
    void list(const std::string& name);
    void showSelected();
    void addFile();
    void remove();

    std::vector<Style> styles_;
    QListWidget* list_;
    QLabel* about_;
    QPushButton* remove_;
    Worker thumbnailer_;
    Worker adder_;
};

/// Shows a LibraryDialog, and returns the chosen style. None if it is cancelled.
[[nodiscard]] std::optional<Style> askForLibraryStyle(QWidget* parent);

} // namespace ridgeline::ui
