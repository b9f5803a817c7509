#pragma once

#include "ui/colour/colour_commands.h"
#include "ui/document/selection.h"

#include <QScrollArea>

namespace ridgeline::ui {

class Toolbox;

/// The panel of the fourth stage: the photograph, its classes and where they go, and the texture's size.
class ColourStage : public QScrollArea {
    Q_OBJECT

public:
    ColourStage(Document& document, Selection& selection, const Synthesiser& synthesiser, FileCommands& files,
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
