#pragma once

namespace ridgeline::ui {

class MainWindow;

/// Gives the window its actions, with their shortcuts, in a menu bar and a tool bar.
void createMenusAndToolBars(MainWindow& window);

} // namespace ridgeline::ui
