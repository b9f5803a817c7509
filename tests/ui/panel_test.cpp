#include "core/io/write_heightmap.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/panels/notice_bar.h"
#include "ui/tools/toolbox.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QSpinBox>
#include <QTest>
#include <QTextDocumentFragment>
#include <QToolBar>
#include <QToolButton>

namespace ridgeline::ui {
namespace {

class PanelTest : public EditorFixture {
protected:
    void useStyle(const QString& file)
    {
        onGround(file);
        pick("changeStyle", "File");
        settle();
    }
};

TEST_F(PanelTest, TheSeedCanBeTypedRerolledAndUndone)
{
    type("seed", "18446744073709551615\r");
    EXPECT_EQ(project().layout.seed, 18446744073709551615U);
    type("seed", "99999999999999999999\r"); // past 64 bits
    EXPECT_EQ(find<QLineEdit>("seed").text(), "18446744073709551615");
    click("reroll");
    EXPECT_EQ(find<QLineEdit>("seed").text().toULongLong(), project().layout.seed);
    EXPECT_LT(project().layout.seed, 100'000U);
    press("Ctrl+Z");
    press("Ctrl+Z");
    EXPECT_EQ(find<QLineEdit>("seed").text(), "1");
}

TEST_F(PanelTest, ATypedSizeIsOneEditAndStaysWithinTheLimits)
{
    type("width", "130\r");
    type("height", "3\r");
    settle();
    EXPECT_EQ(window.document().currentTerrain()->heights.size(), (Size{130, smallestSide}));
    press("Ctrl+Z");
    press("Ctrl+Z");
    EXPECT_FALSE(window.document().history().canUndo());
}

TEST_F(PanelTest, ACommandFirstTakesWhatWasTyped)
{
    type("width", "80");
    press("Ctrl+R");
    EXPECT_EQ(project().layout.size.width, 80);
}

TEST_F(PanelTest, TheWindowsShortcutsWorkWhileANumberHasTheFocus)
{
    for (const char* field : {"seed", "width", "height", "patchSize"}) {
        window.tools().brush().setKind(brushes::ridge);
        type(field, "72\r");
        ASSERT_TRUE(window.document().history().canUndo()) << field;
        EXPECT_FALSE(find<QWidget>(field).hasFocus()) << field;
        find<QWidget>(field).setFocus();
        press("Ctrl+Z");
        EXPECT_FALSE(window.document().history().canUndo()) << field;
        find<QWidget>(field).setFocus();
        press("V");
        EXPECT_EQ(window.tools().brush().brush().kind, brushes::valley) << field;
    }
}

TEST_F(PanelTest, PatchSizeStepsBetweenAutomaticAndTheSmallest)
{
    auto& box = find<QSpinBox>("patchSize");
    QTest::keyClick(&box, Qt::Key_Up);
    EXPECT_EQ(project().layout.patchSize, smallestPatch);
    QTest::keyClick(&box, Qt::Key_Down);
    EXPECT_EQ(project().layout.patchSize, 0);
    EXPECT_EQ(box.text(), "Automatic");
}

TEST_F(PanelTest, HollowsCanBeLeftAlone)
{
    click("keepHollows");
    EXPECT_EQ(project().layout.hollows, Hollows::Keep);
    press("Ctrl+Z");
    EXPECT_FALSE(find<QCheckBox>("keepHollows").isChecked());
}

TEST_F(PanelTest, CancelLeavesTheTerrainOutOfDateUntilItIsUpdated)
{
    drawStroke();
    find<QWidget>("synthesis").findChild<QToolButton*>()->click();
    EXPECT_EQ(window.synthesiser().state(), Synthesiser::State::Stopped);
    EXPECT_TRUE(find<QWidget>("synthesis").findChild<QLabel*>()->text().contains("out of date"));
    press("F5");
    settle();
    EXPECT_NE(window.document().currentTerrain(), nullptr);
}

TEST_F(PanelTest, AFileBecomesTheStyleAndTheMenuSwitchesBackAndForth)
{
    auto& list = find<QListWidget>("styles");
    useStyle(writeHills("<b>colline 山.tif"));
    EXPECT_DOUBLE_EQ(window.document().currentTerrain()->cellSize, 30);
    ASSERT_EQ(list.count(), 1);
    EXPECT_TRUE(eventually([&] { return list.currentItem()->text().contains("30 m cells"); }));
    EXPECT_TRUE(QTextDocumentFragment::fromHtml(list.currentItem()->toolTip()).toPlainText().contains("<b>colline 山"));

    pick("changeStyle", "Jacksboro");
    settle();
    EXPECT_EQ(project().styles.at(0).name, "jacksboro");
    QFile::remove(folder.filePath("<b>colline 山.tif"));
    pick("changeStyle", "<b>colline");
    settle();
    EXPECT_DOUBLE_EQ(window.document().currentTerrain()->cellSize, 30);
}

TEST_F(PanelTest, DocksAndFoldedSectionsAreRemembered)
{
    const auto toggleWater = [](MainWindow& editor) {
        editor.findChild<QWidget*>("waterSection")->findChild<QToolButton*>()->click();
    };
    toggleWater(window);
    window.addDockWidget(Qt::RightDockWidgetArea, window.docks().back());
    ASSERT_TRUE(window.close());

    MainWindow next(smallProject());
    next.show();
    EXPECT_EQ(next.dockWidgetArea(next.docks().back()), Qt::RightDockWidgetArea);
    EXPECT_TRUE(next.findChild<QWidget*>("swapWater")->isVisible());
    next.findChild<QAction*>("resetDocks")->trigger();
    EXPECT_EQ(next.dockWidgetArea(next.docks().back()), Qt::LeftDockWidgetArea);
    QSettings().clear();
}

TEST_F(PanelTest, ABadStyleFileGetsOnePlainLineAndChangesNothing)
{
    const auto terrain = window.document().currentTerrain();
    const QString file = writeHills("<h1>cut.tif");
    ASSERT_TRUE(QFile::resize(file, 300));
    onFileDialog(file);
    onDialog([](QWidget& dialog) {
        const auto* verdict = dialog.findChild<QLabel*>("verdict");
        EXPECT_TRUE(verdict->text().startsWith("<h1>cut.tif: is truncated"));
        EXPECT_FALSE(verdict->text().contains('\n'));
        EXPECT_EQ(verdict->textFormat(), Qt::PlainText);
        EXPECT_FALSE(accept(dialog));
        return dialog.close();
    });
    pick("changeStyle", "File");

    writeHeightmap({Grid<float>({99, 99})}, toPath(file)); // which can be read, but is no style
    useStyle(file);
    EXPECT_TRUE(window.notices().message().contains("<h1>cut.tif"));
    EXPECT_FALSE(window.notices().message().contains('\n'));
    EXPECT_EQ(window.notices().findChild<QLabel*>()->textFormat(), Qt::PlainText);
    EXPECT_EQ(window.document().currentTerrain(), terrain);
    EXPECT_FALSE(window.document().history().canUndo());
    EXPECT_EQ(project().styles, smallProject().styles);
    drawStroke();
    EXPECT_TRUE(window.notices().message().isEmpty());
}

TEST_F(PanelTest, WhatWasAssumedAboutAStyleIsShownOnce)
{
    QImage picture(200, 200, QImage::Format_Grayscale16); // which has no cell size
    for (int y = 0; y < 200; ++y)
        for (int x = 0; x < 200; ++x)
            picture.setPixelColor(x, y, QColor::fromHsvF(0, 0, 0.5F + 0.4F * std::sin(x / 9.0F) * std::cos(y / 7.0F)));
    ASSERT_TRUE(picture.save(folder.filePath("bare.png")));
    window.synthesiser().tryStyle(styleFromFile(toPath(folder.filePath("bare.png"))), 0); // as from the library
    settle();
    EXPECT_EQ(project().styles.at(0).title, "bare");
    EXPECT_FALSE(window.notices().message().isEmpty());
    window.notices().findChild<QToolButton*>()->click();
    drawStroke();
    settle();
    EXPECT_TRUE(window.notices().message().isEmpty());
}

TEST_F(PanelTest, ADisabledButtonsIconIsFaint)
{
    const QImage glyph = find<QAction>("undo").icon().pixmap(find<QToolBar>().iconSize(), QIcon::Disabled).toImage();
    int strongest = 0;
    for (int y = 0; y < glyph.height(); ++y)
        for (int x = 0; x < glyph.width(); ++x)
            strongest = std::max(strongest, glyph.pixelColor(x, y).alpha());
    EXPECT_NEAR(strongest, 80, 20);
}

TEST_F(PanelTest, EverythingFitsASmallLaptopAndEveryButtonHasAnIcon)
{
    EXPECT_LE(window.height(), 690); // 768 less a title bar and a task bar
    for (const char* tool : {"R", "W", "S", "P", "K", "N"}) {
        press(tool);
        QTest::qWait(1); // for the layout
        for (const QScrollArea* stage : window.findChildren<QScrollArea*>())
            if (!stage->visibleRegion().isEmpty()) {
                EXPECT_EQ(stage->verticalScrollBar()->maximum(), 0) << tool;
                EXPECT_EQ(stage->horizontalScrollBar()->maximum(), 0) << tool;
            }
    }
    for (const QToolBar* bar : window.findChildren<QToolBar*>())
        for (QAction* action : bar->actions()) {
            EXPECT_TRUE(bar->widgetForAction(action)->isVisible());
            EXPECT_EQ(action->icon().pixmap(20).isNull(), action->objectName().isEmpty()) << qPrintable(action->text());
        }
}

} // namespace
} // namespace ridgeline::ui
