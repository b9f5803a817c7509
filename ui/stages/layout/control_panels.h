#pragma once

#include "ui/files/import_commands.h"

#include <QWidget>

class QMenu;

// The small panels of the layout's controls. Each follows the document by itself.
namespace ridgeline::ui {

[[nodiscard]] QWidget* createWaterPanel(Document& document, ImportCommands& imports);
[[nodiscard]] QWidget* createGuidePanel(Document& document, ImportCommands& imports);
[[nodiscard]] QWidget* createReferencePanel(Document& document, ImportCommands& imports);

/// The selected stamp's size, turn and relief. `sources` is the menu of its Add button.
[[nodiscard]] QWidget* createStampPanel(Document& document, Selection& selection, QMenu* sources,
                                        const std::function<void()>& remove);

/// The selected pin's height, in the panel's focus proxy.
[[nodiscard]] QWidget* createPinPanel(Document& document, Selection& selection, const std::function<void()>& remove);

} // namespace ridgeline::ui
