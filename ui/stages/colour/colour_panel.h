#pragma once

#include "ui/document/selection.h"
#include "ui/stages/colour/colour_commands.h"

#include <QScrollArea>

namespace ridgeline::ui {

class Toolbox;

/// The panel of the fourth stage: the photograph, its classes and where they go, and the texture's size.
class ColourPanel : public QScrollArea {
    Q_OBJECT

public:
    ColourPanel(Document& document, Selection& selection, const Synthesiser& synthesiser, FileCommands& files,
                Toolbox& tools, QWidget& window);

signals:
    /// Its brush was taken up.
    void wanted();

private:
    [[nodiscard]] QWidget* createPhotographPanel();
    [[nodiscard]] QWidget* createClassPanel();
    [[nodiscard]] QWidget* createTexturePanel();
    [[nodiscard]] QWidget* createLabelPanel();
    void change(const QString& editName, const std::function<void(ColourSettings&)>& how);
    void paintWith(int landClass);

    Document& document_;
    Selection& selection_;
    Toolbox& tools_;
    ColourCommands commands_;
};

} // namespace ridgeline::ui
