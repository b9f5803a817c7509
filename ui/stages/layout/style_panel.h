#pragma once

#include "ui/files/import_commands.h"

#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QListWidget;
class QMenu;
class QPushButton;

namespace ridgeline::ui {

/// The project's styles, each with the colour of its regions, and the settings of the selected one.
class StylePanel : public QWidget {
    Q_OBJECT

public:
    StylePanel(Document& document, Selection& selection, Synthesiser& synthesiser, ImportCommands& imports);

    /// Keeps a menu filled with the library's styles, the files that have served as one since the window opened, and
    /// the ways to get more. `ask` is for another file.
    void offerGrounds(QMenu& menu, const std::function<void(const Style&)>& take, const std::function<void()>& ask);

private:
    struct Thumbnail {
        Style style;
        QImage image; ///< null while it is being made, or if it cannot be
        QString facts;
    };

    [[nodiscard]] QWidget* createSettings(ImportCommands& imports);
    [[nodiscard]] std::vector<Style> knownGrounds() const;
    void takeSettings();
    void showStyles();
    [[nodiscard]] const Thumbnail* thumbnailOf(const Style& style) const;
    void loadNextThumbnail();

    Document& document_;
    Selection& selection_;
    Synthesiser& synthesiser_;
    std::vector<Style> used_;
    std::vector<Thumbnail> thumbnails_;
    QListWidget* list_;
    QLabel* credit_;
    QPushButton* add_;
    QPushButton* remove_;
    QPushButton* photograph_ = nullptr;
    QDoubleSpinBox* relief_;
    QDoubleSpinBox* scale_;
    Worker thumbnailer_;
};

} // namespace ridgeline::ui
