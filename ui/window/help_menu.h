#pragma once

namespace ridgeline::ui {

class MainWindow;

/// The manual, the language and the version.
void addHelpMenu(MainWindow& window);

} // namespace ridgeline::ui
