#pragma once

#include "ui/stages/colour/colour_commands.h"
#include "ui/stages/stage_panel.h"

namespace ridgeline::ui {

/// The panel of the colour stage: the photograph, its classes and where they go, and the texture's size.
class ColourPanel : public StagePanel {
    Q_OBJECT

public:
    explicit ColourPanel(const EditorContext& context);

    void setOnTop(bool onTop) override;

private:
    [[nodiscard]] QWidget* createPhotographPanel();
    [[nodiscard]] QWidget* createClassPanel();
    [[nodiscard]] QWidget* createTexturePanel();
    [[nodiscard]] QWidget* createLabelPanel();
    void change(const QString& editName, const std::function<void(ColourSettings&)>& how);
    void paintWith(int landClass);
    /// The photograph stands beside the map while this panel is on top.
    void showPhotograph();

    Document& document_;
    Selection& selection_;
    Toolbox& tools_;
    Workspace& workspace_;
    ColourCommands commands_;
    QWidget& photographPane_;
    bool onTop_ = false;
};

} // namespace ridgeline::ui
