#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace ridgeline::ui {

/// The multiscale engine's options: its variety, with the rest folded away.
[[nodiscard]] QWidget* createMultiscalePanel(Document& document);

} // namespace ridgeline::ui
