#pragma once

#include "ui/window/main_window.h"

#include <QMessageBox>
#include <QTemporaryDir>
#include <QTimer>

#include <gtest/gtest.h>

#include <deque>

namespace ridgeline::ui {

/// Runs the event loop until `condition` holds. The limit is only there to end a hang.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// A blank sketch on a terrain that is quick to make, in the default style.
[[nodiscard]] Project smallProject();

/// Drags through these points with real mouse events.
void drag(QWidget& widget, const std::vector<QPoint>& points, Qt::MouseButton button = Qt::LeftButton,
          Qt::KeyboardModifiers modifiers = {});
void turnWheel(QWidget& widget, QPoint position, int notches);

/// Presses a dialog's main button, if it is enabled.
bool accept(QWidget& dialog);

/// The real window on a small project, with its first terrain finished.
class EditorFixture : public ::testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    template <class Widget>
    [[nodiscard]] Widget& find(const char* name = nullptr)
    {
        auto* widget = window.findChild<Widget*>(name);
        if (widget == nullptr)
            throw std::logic_error("the window has no such widget");
        return *widget;
    }

    [[nodiscard]] const Project& project() { return window.document().project(); }
    /// Waits until no file is being worked on and the terrain is up to date.
    void settle();
    /// Presses a shortcut, and waits for any file work and dialogs that follow.
    void press(const char* keys);
    /// Where a point of the map is on the canvas, given as shares of its width and height.
    [[nodiscard]] QPoint onCanvas(double across, double down);
    [[nodiscard]] int inkAt(double across, double down);
    /// Types over what a field holds, and clicks a widget. Both first unfold the sections that hide it.
    void type(const char* field, const QString& text);
    void click(const char* button);
    /// Opens a button's menu and picks the entry that has this text in it.
    void pick(const char* button, const QString& entry);
    /// Draws from west to east through the middle.
    void drawStroke();

    // Each of these deals with one dialog, in the order of the calls. Any other dialog fails the test.
    // An answer that returns false is called again later, and none is called while its dialog works on a job.
    void onDialog(std::function<bool(QWidget&)> answer);
    void onFileDialog(const QString& file);
    /// Takes an elevation file as it is read.
    void onImport();
    /// Both of those.
    void onGround(const QString& file);
    /// Asks for the smallest game level.
    void onNewProject();
    void onQuestion(QMessageBox::StandardButton button);

    /// A file of simulated hills in `folder`.
    [[nodiscard]] QString writeHills(const QString& name);

    QTemporaryDir folder;
    MainWindow window{smallProject()};

private:
    QWidget& reveal(const char* name);
    void answerDialog();

    std::deque<std::function<bool(QWidget&)>> answers_;
    QTimer dialogWatch_;
};

} // namespace ridgeline::ui
