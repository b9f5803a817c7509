#include "core/grid/parallel.h"
#include "core/io/write_heightmap.h"
#include "tests/support/environment.h"
#include "tests/support/maps.h"
#include "tests/support/terrains.h"
#include "tests/support/tile_server.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/panels/clickable_picture.h"
#include "ui/panels/notice_bar.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QTest>

namespace ridgeline::ui {
namespace {

using testing::TileFault;

void typeIn(QWidget& dialog, const char* field, const QString& text)
{
    auto* widget = dialog.findChild<QWidget*>(field);
    QTest::keySequence(widget, QKeySequence::SelectAll);
    QTest::keyClicks(widget, text);
    QTest::keyClick(widget, Qt::Key_Tab);
    if (auto* box = qobject_cast<QAbstractSpinBox*>(widget))
        box->interpretText();
}

QString textOf(QWidget& dialog, const char* label)
{
    const auto* found = dialog.findChild<QLabel*>(label);
    return found != nullptr ? found->text() : QString();
}

class FormatsTest : public EditorFixture {
protected:
    /// Waits for a label to say this, and then acts.
    void onSaying(const char* label, const QString& text, const std::function<void(QWidget&)>& act)
    {
        onDialog([=](QWidget& dialog) {
            const bool said = textOf(dialog, label).contains(text);
            if (said)
                act(dialog);
            return said;
        });
    }

    /// Presses a button once this answer is over, since the dialog that it opens needs answers too.
    void onButton(const char* name)
    {
        onDialog([name](QWidget& dialog) {
            QTimer::singleShot(0, dialog.findChild<QPushButton*>(name), &QPushButton::click);
            return true;
        });
    }

    testing::OwnFolders folders;
};

TEST_F(FormatsTest, ADrawnMapIsShownCorrectedAndBecomesOrdinaryPaint)
{
    const testing::SimulatedMap map = testing::simulatedMap({.colours = testing::atlasColours});
    const auto clickOn = [](QWidget& dialog, const char* meaning, Vec2 pixel) {
        dialog.findChild<QAbstractButton*>(meaning)->click();
        auto* view = dialog.findChild<ClickablePicture*>();
        const QRectF area = view->pictureRect();
        QTest::mouseClick(view, Qt::LeftButton, {},
                          (area.topLeft() + QPointF(pixel.x, pixel.y) * area.width() / 900).toPoint());
    };
    onFileDialog(toText(testing::writeColourPng(toPath(folder.filePath("map.png")), map.picture)));
    onSaying("verdict", "rivers: 1", [&](QWidget& dialog) { clickOn(dialog, "nothing", map.river[40]); });
    onSaying("verdict", "rivers: 0",
             [&](QWidget& dialog) { dialog.findChild<QPushButton*>("undoCorrection")->click(); });
    onSaying("verdict", "rivers: 1", [&](QWidget& dialog) { clickOn(dialog, "hills", {250, 420}); });
    onDialog(accept);
    onNewProject();
    find<QAction>("importMap").trigger();
    settle();
    EXPECT_EQ(*project().reference.picture, map.picture);
    EXPECT_TRUE(isWet((*project().water)(20, 20)));
    EXPECT_EQ(project().drainage.rivers.size(), 1U);
    const Grid<float>& heights = project().result()->heights;
    EXPECT_NEAR(1.0 * heights.width() / heights.height(), 900.0 / 640, 0.02);
    EXPECT_EQ(heights(5, 5), 0);
    EXPECT_TRUE(window.document().hasUnsavedWork());
}

TEST_F(FormatsTest, NoDataAndTheSeaAreCorrectedInTheDialog)
{
    HeightField coast = testing::simulatedHills({128, 96}, 1);
    const float middle = Distribution(coast.heights).quantile(0.5F);
    coast.heights = tabulate(coast.heights.size(), [&](int x, int y) {
        return x > 120 ? 9999 : (coast.heights(x, y) - middle) / 4 + static_cast<float>(5 * (x - 50));
    });
    writeHeightmap(coast, toPath(folder.filePath("coast.tif")));
    onFileDialog(folder.filePath("coast.tif"));
    onSaying("verdict", "9999 means no data.", [](QWidget& dialog) {
        EXPECT_TRUE(textOf(dialog, "verdict").contains("floor of a sea."));
        QTest::keyClick(dialog.findChild<QComboBox*>("noData"), Qt::Key_Down);
    });
    onSaying("verdict", "none on Earth", [](QWidget& dialog) {
        QTest::keyClick(dialog.findChild<QComboBox*>("noData"), Qt::Key_Down);
        typeIn(dialog, "noDataValue", "9999");
    });
    onSaying("verdict", "672 cells", accept);
    find<QAction>("importHeightmap").trigger();
    settle();
    EXPECT_EQ(project().terrain->heights(5, 40), 0);
    EXPECT_TRUE((*window.synthesiser().preview().water)(5, 40));
    EXPECT_LT(window.synthesiser().preview().seaBed.value_or(0), -200);
}

TEST_F(FormatsTest, AnOblongTerrainIsPaddedUnlessAskedAndComesWithItsImporter)
{
    LayoutOptions layout = project().layout;
    layout.size = {128, 64};
    window.document().setLayout(layout, "Resize");
    settle();
    onSaying("advice", "", [](QWidget& dialog) {
        auto* fit = dialog.findChild<QComboBox*>("fit");
        dialog.findChild<QComboBox*>("preset")->setCurrentIndex(static_cast<int>(Preset::Unity));
        EXPECT_TRUE(fit->isVisible());
        EXPECT_TRUE(textOf(dialog, "advice").contains("Padded to 129x129"));
        EXPECT_TRUE(dialog.findChild<QCheckBox*>("plants")->isChecked());
        QTest::keyClick(fit, Qt::Key_Down);
        EXPECT_FALSE(textOf(dialog, "advice").contains("Padded"));
        EXPECT_TRUE(accept(dialog));
    });
    onFileDialog(folder.filePath("isle.raw"));
    press("Ctrl+E");
    for (const char* name : {"isle_1_0.raw", "isle_splat1_1_0.png", "isle_import.cs"})
        EXPECT_TRUE(QFile::exists(folder.filePath(name))) << name;

    onDialog([](QWidget& dialog) {
        typeIn(dialog, "mapSide", "600");
        dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Save)->click();
        return true;
    });
    onFileDialog(folder.filePath("map.png"));
    find<QAction>("saveReliefMap").trigger();
    settle();
    EXPECT_NEAR(QImage(folder.filePath("map.png")).width(), 630, 30);
    QSettings().remove("export");
}

TEST_F(FormatsTest, ARawFileIsAskedAboutCorrectedAndCropped)
{
    writeHeightmap({testing::whiteNoise({150, 100}, 1)}, toPath(folder.filePath("bare.r16")));
    QFile::remove(folder.filePath("bare.r16.json"));
    onFileDialog(folder.filePath("bare.r16"));
    onSaying("verdict", "give its width and height", [](QWidget& dialog) {
        EXPECT_FALSE(accept(dialog));
        typeIn(dialog, "rawWidth", "150");
        typeIn(dialog, "rawHeight", "100");
    });
    onSaying("verdict", "assumed 30 m", [](QWidget& dialog) {
        typeIn(dialog, "width", "20");
        EXPECT_TRUE(textOf(dialog, "verdict").contains("sides must be from 64"));
        EXPECT_FALSE(accept(dialog));
        typeIn(dialog, "width", "90");
        typeIn(dialog, "cellSize", "2.5");
        typeIn(dialog, "highest", "28");
    });
    onDialog(accept);
    find<QAction>("importHeightmap").trigger();
    settle();
    EXPECT_EQ(project().terrain->heights.size(), (Size{90, 100}));
    EXPECT_EQ(project().terrain->cellSize, 2.5);
    EXPECT_NEAR(rangeOf(project().terrain->heights).max, 28, 0.1);
}

TEST_F(FormatsTest, APresetTellsItsNumbersAndOneKeyExportsAgain)
{
    QString scale;
    onDialog([&](QWidget& dialog) {
        QTest::keyClick(dialog.findChild<QComboBox*>("preset"), Qt::Key_Down);
        typeIn(dialog, "exportSize", "512");
        EXPECT_TRUE(textOf(dialog, "advice").contains("only sides of 505"));
        EXPECT_FALSE(accept(dialog));
        dialog.findChild<QComboBox*>("exportSize")->setCurrentText("505");
        dialog.findChild<QCheckBox*>("normal")->click();
        scale = textOf(dialog, "Scale Z");
        return accept(dialog);
    });
    onFileDialog(folder.filePath("île 山"));
    press("F6");
    EXPECT_TRUE(window.notices().message().contains("Scale Z: " + scale + ' '));
    const QImage first(folder.filePath("île 山.png"));
    EXPECT_EQ(first.size(), QSize(505, 505));
    ASSERT_TRUE(QFile::remove(folder.filePath("île 山_normal.png")));

    drawStroke();
    press("F6");
    settle();
    EXPECT_NE(QImage(folder.filePath("île 山.png")), first);
    EXPECT_TRUE(QFile::exists(folder.filePath("île 山_normal.png")));

    onNewProject();
    onQuestion(QMessageBox::Discard);
    press("Ctrl+N");
    onDialog([](QWidget& dialog) { // another project must not overwrite it unasked
        EXPECT_EQ(dialog.findChild<QComboBox*>("preset")->currentText(), "Unreal Engine");
        return static_cast<QDialog&>(dialog).close();
    });
    press("F6");
}

TEST_F(FormatsTest, AWorldIsExportedTileByTile)
{
    onDialog([](QWidget& dialog) {
        QTest::keyClick(dialog.findChild<QComboBox*>("world"), Qt::Key_Down);
        EXPECT_TRUE(textOf(dialog, "advice").contains("4097x4097 cells, in 2x2 tiles"));
        return accept(dialog);
    });
    onFileDialog(folder.filePath("world.png"));
    press("Ctrl+E");
    EXPECT_EQ(readElevation(toPath(folder.filePath("world_x1_y1.png"))).terrain.heights.size(), (Size{2049, 2049}));
}

TEST_F(FormatsTest, APlaceIsDownloadedOnlyWhenAskedForAndAFailureCanBeRetried)
{
    const testing::TileServer server([](int request) { return request == 0 ? TileFault::Forbidden : TileFault::None; });
    QSettings().setValue("tileAddress", QString::fromStdString(server.address()));
    onDialog([&](QWidget& dialog) {
        typeIn(dialog, "coordinates", "46.5N 11.9E");
        typeIn(dialog, "placeWidth", "2");
        EXPECT_EQ(server.requests(), 0);
        return accept(dialog);
    });
    onSaying("message", "status 403", accept);
    pick("changeStyle", "Real Place");
    settle();
    EXPECT_EQ(project().styles.at(0).title, "46.5N 11.9E");
    EXPECT_EQ(libraryStyles().back().credit, project().styles.at(0).credit);

    onDialog([](QWidget& dialog) {
        typeIn(dialog, "placeWidth", "1");
        return accept(dialog);
    });
    onQuestion(QMessageBox::Discard);
    find<QAction>("importPlace").trigger();
    settle();
    EXPECT_TRUE(project().imported && project().place && !project().credit.empty());
    EXPECT_NEAR(project().terrain->cellSize * project().layout.size.width, 1000, 4);
}

TEST_F(FormatsTest, AFileIsAddedToTheLibraryAndUsedFromIt)
{
    onButton("addToLibrary");
    onGround(writeHills("<b>colline.tif"));
    onDialog([](QWidget& dialog) {
        const auto* list = dialog.findChild<QListWidget*>("library");
        return list != nullptr && list->currentItem()->text() == "<b>colline" && accept(dialog);
    });
    pick("changeStyle", "Library");
    settle();
    EXPECT_EQ(project().styles.at(0).file.parent_path(), ownStyleFolder());

    onDialog([](QWidget& dialog) {
        EXPECT_FALSE(dialog.findChild<QPushButton*>("removeFromLibrary")->isEnabled());
        QTest::keyClick(dialog.findChild<QListWidget*>("library"), Qt::Key_End);
        return true;
    });
    onButton("removeFromLibrary");
    onQuestion(QMessageBox::Yes);
    onDialog([](QWidget& dialog) { return dialog.close(); });
    pick("addStyle", "Library");
    EXPECT_EQ(libraryStyles(), builtInStyles());
    drawStroke();
    settle();
}

} // namespace
} // namespace ridgeline::ui
