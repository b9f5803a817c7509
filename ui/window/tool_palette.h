#pragma once

#include <QWidget>

class QAction;
class QToolButton;

namespace ridgeline::ui {

/// The tool bar's buttons, grouped by what the artist is doing. Only the group of the tool in hand is unfolded, and a
/// click on another's heading takes up the tool that was last used in it.
class ToolPalette : public QWidget {
    Q_OBJECT

public:
    ToolPalette();

    /// Adds a group under those that are there. Each action that has an icon gets a button.
    void addGroup(const char* name, const QString& title, const QList<QAction*>& actions);

private:
    struct Group {
        QToolButton* heading = nullptr;
        QWidget* buttons = nullptr;
        QAction* lastUsed = nullptr;
    };

    void unfold(std::size_t index);

    std::vector<Group> groups_;
};

} // namespace ridgeline::ui
