#pragma once

#include "ui/files/import_commands.h"

#include <QScrollArea>

namespace ridgeline::ui {

class Section;
class StylePanel;
class TerrainPanel;
class Toolbox;

/// The settings of the layout stage, in sections. Taking up a tool opens the section that goes with it.
class LayoutPanel : public QScrollArea {
    Q_OBJECT

public:
    LayoutPanel(Document& document, Selection& selection, Synthesiser& synthesiser, ImportCommands& imports,
                Toolbox& tools);

    [[nodiscard]] StylePanel& styles() { return *styles_; }
    [[nodiscard]] TerrainPanel& terrain() { return *terrain_; }

signals:
    /// A section has been opened for a tool, so the stage should come to the front.
    void wanted();

private:
    /// Folds the section that the last tool opened, so that the column stays short.
    void showFor(Section* section);

    StylePanel* styles_;
    TerrainPanel* terrain_;
    Section* shown_ = nullptr;    ///< that of the tool in hand
    Section* borrowed_ = nullptr; ///< the same, if it was folded before
};

} // namespace ridgeline::ui
