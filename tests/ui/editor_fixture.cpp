#include "tests/ui/editor_fixture.h"

#include "core/io/write_heightmap.h"
#include "tests/support/terrains.h"
#include "ui/canvas/canvas.h"
#include "ui/document/paths.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/section.h"
#include "ui/viewport/viewport.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QTest>

namespace ridgeline::ui {

bool eventually(const std::function<bool()>& condition)
{
    return QTest::qWaitFor(condition, 120'000);
}

Project smallProject()
{
    return {.styles = {builtInStyles().front()}, .layout = {.size = {96, 96}}};
}

void drag(QWidget& widget, const std::vector<QPoint>& points, Qt::MouseButton button, Qt::KeyboardModifiers modifiers)
{
    // Through the window, as the system sends them, so that scaling and the grab of the pointer are tested too.
    QWindow* window = widget.window()->windowHandle();
    const auto inWindow = [&](QPoint point) { return widget.mapTo(widget.window(), point); };
    QTest::mousePress(window, button, modifiers, inWindow(points.front()));
    for (const QPoint point : points)
        QTest::mouseEvent(QTest::MouseMove, window, Qt::NoButton, modifiers, inWindow(point));
    QTest::mouseRelease(window, button, modifiers, inWindow(points.back()));
}

void turnWheel(QWidget& widget, QPoint position, int notches)
{
    QWheelEvent event(position, widget.mapToGlobal(position), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &event);
}

bool accept(QWidget& dialog)
{
    const auto* box = dialog.findChild<QDialogButtonBox*>();
    for (QAbstractButton* button : box->buttons())
        if (box->buttonRole(button) == QDialogButtonBox::AcceptRole && button->isEnabled()) {
            button->click();
            return true;
        }
    return false;
}

void EditorFixture::SetUp()
{
    // The scenery costs a software renderer seconds, so only the tests that are about it ask for it.
    window.viewport().setLook({.shading = Shading::Grey});
    window.resize(1100, 690);
    window.show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] { answerDialog(); });
    dialogWatch_.start(5);
    settle();
}

void EditorFixture::TearDown()
{
    EXPECT_TRUE(answers_.empty()) << "an expected dialog never came";
    QSettings().remove("export");
}

void EditorFixture::settle()
{
    // A bare X server has no window manager to hand the focus back after a dialog.
    ASSERT_TRUE(eventually([this] {
        if (!window.isActiveWindow())
            window.activateWindow();
        return window.isActiveWindow() && !window.files().worker().busy() &&
               window.synthesiser().state() == Synthesiser::State::Done;
    }));
    // Qt reports a lost focus only after a delay, which would end the next drag. Taking the focus again prevents that.
    window.activateWindow();
    QGuiApplication::sync();
}

void EditorFixture::press(const char* keys)
{
    window.activateWindow();
    ASSERT_TRUE(eventually([this] { return window.isActiveWindow(); }));
    QTest::keySequence(window.windowHandle(), QKeySequence(keys));
    ASSERT_TRUE(eventually([this] { return !window.files().worker().busy(); }));
}

QPoint EditorFixture::onCanvas(double across, double down)
{
    const QRectF map = window.canvas().view().mapRect();
    return (map.topLeft() + QPointF(across * map.width(), down * map.height())).toPoint();
}

int EditorFixture::inkAt(double across, double down)
{
    const Sketch& sketch = *project().sketch;
    return sketch(static_cast<int>(across * sketch.width()), static_cast<int>(down * sketch.height()));
}

QWidget& EditorFixture::reveal(const char* name)
{
    auto& widget = find<QWidget>(name);
    for (QWidget* parent = widget.parentWidget(); parent != nullptr; parent = parent->parentWidget())
        if (auto* section = qobject_cast<Section*>(parent))
            section->setOpen(true);
    QCoreApplication::processEvents();
    return widget;
}

void EditorFixture::type(const char* field, const QString& text)
{
    QWidget& widget = reveal(field);
    widget.setFocus();
    QTest::keySequence(&widget, QKeySequence::SelectAll);
    QTest::keyClicks(&widget, text);
}

void EditorFixture::click(const char* button)
{
    QTest::mouseClick(&reveal(button), Qt::LeftButton, {}, {8, 8});
}

void EditorFixture::pick(const char* button, const QString& entry)
{
    QMenu& menu = *static_cast<QPushButton&>(reveal(button)).menu();
    menu.popup(window.pos());
    const QList<QAction*> actions = menu.actions();
    const auto found =
        std::ranges::find_if(actions, [&](const QAction* action) { return action->text().contains(entry); });
    ASSERT_NE(found, actions.end());
    menu.setActiveAction(*found);
    QTest::keyClick(&menu, Qt::Key_Return);
}

void EditorFixture::drawStroke()
{
    drag(window.canvas(), {onCanvas(0.2, 0.5), onCanvas(0.5, 0.5), onCanvas(0.8, 0.5)});
}

void EditorFixture::onDialog(std::function<bool(QWidget&)> answer)
{
    answers_.push_back(std::move(answer));
}

void EditorFixture::onFileDialog(const QString& file)
{
    onDialog([file](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        if (name == nullptr)
            return false;
        name->setText(file);
        QTest::keyClick(name, file.isEmpty() ? Qt::Key_Escape : Qt::Key_Return);
        return true;
    });
}

void EditorFixture::onImport()
{
    onDialog([](QWidget& dialog) { return dialog.findChild<QWidget*>("verdict") != nullptr && accept(dialog); });
}

void EditorFixture::onGround(const QString& file)
{
    onFileDialog(file);
    onImport();
}

void EditorFixture::onNewProject()
{
    onDialog([](QWidget& dialog) {
        dialog.findChild<QDoubleSpinBox*>("newExtent")->setValue(extentLimits.least);
        return accept(dialog);
    });
}

void EditorFixture::onQuestion(QMessageBox::StandardButton button)
{
    onDialog([button](QWidget& dialog) {
        auto* box = qobject_cast<QMessageBox*>(&dialog);
        if (box == nullptr)
            return false;
        EXPECT_EQ(box->textFormat(), Qt::PlainText);
        box->button(button)->click();
        return true;
    });
}

void EditorFixture::answerDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    const auto busy = [](const JobIndicator* indicator) { return indicator->isVisible(); };
    if (dialog == nullptr || std::ranges::any_of(dialog->findChildren<JobIndicator*>(), busy))
        return;
    if (answers_.empty()) {
        ADD_FAILURE() << "unexpected dialog: " << dialog->windowTitle().toStdString();
        dialog->reject();
    } else if (answers_.front()(*dialog)) {
        answers_.pop_front();
    }
}

QString EditorFixture::writeHills(const QString& name)
{
    QString file = folder.filePath(name);
    writeHeightmap(testing::simulatedHills({256, 192}, 3), toPath(file));
    return file;
}

} // namespace ridgeline::ui
