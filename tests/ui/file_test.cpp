#include "core/io/read_elevation.h"
#include "core/io/sketch_file.h"
#include "core/synthesis/trace.h"
#include "tests/support/files.h"
#include "tests/support/terrains.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/panels/notice_bar.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFileInfo>

namespace ridgeline::ui {
namespace {

class FileTest : public EditorFixture {
protected:
    void onExport(const QString& format, const QString& file)
    {
        onDialog([format](QWidget& dialog) {
            auto* formats = dialog.findChild<QComboBox*>("format");
            formats->setCurrentIndex(formats->findData(format));
            return accept(dialog);
        });
        onFileDialog(file);
    }

    [[nodiscard]] HeightField readBack(const QString& name) const
    {
        return readElevation(toPath(folder.filePath(name))).terrain;
    }
};

TEST_F(FileTest, AnExportedSketchImportsAgainExactly)
{
    drawStroke();
    const Sketch drawn = *project().sketch;
    onFileDialog(folder.filePath("crête 山"));
    find<QAction>("exportSketch").trigger();
    settle();

    press("Ctrl+Del");
    EXPECT_EQ(inkAt(0.5, 0.5), 0);
    onFileDialog(folder.filePath("crête 山.png"));
    press("Ctrl+I");
    EXPECT_EQ(*project().sketch, drawn);
}

TEST_F(FileTest, ABadSketchFileLosesNothing)
{
    drawStroke();
    const QString file = writeHills("cut.png");
    ASSERT_TRUE(QFile::resize(file, 20));
    onFileDialog(file);
    press("Ctrl+I");
    EXPECT_TRUE(window.notices().message().contains("cut.png"));
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);
}

TEST_F(FileTest, TracingUsesTheChosenOptionsAndTheFilesShape)
{
    onGround(writeHills("hills.tif"));
    onDialog([](QWidget& dialog) {
        dialog.findChild<QCheckBox*>("ridges")->click();
        dialog.findChild<QCheckBox*>("invert")->click();
        return accept(dialog);
    });
    press("Ctrl+T");
    EXPECT_EQ(*project().sketch, traceSketch(readBack("hills.tif"), {.ridges = false, .invert = true}));
    EXPECT_EQ(project().layout.size, (Size{96, 72}));
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(FileTest, ExportBringsAStaleTerrainUpToDateFirst)
{
    window.document().setLayout({.size = {80, 64}}, "Resize");
    window.synthesiser().cancel();
    onExport("tif", folder.filePath("land"));
    press("Ctrl+E");
    EXPECT_EQ(readBack("land.tif").heights, Pipeline().run(project()).heights);
}

TEST_F(FileTest, ExportsSixteenBitsAndTellsTheScale)
{
    onExport("png", folder.filePath("land.png"));
    press("Ctrl+E");
    const Preview& preview = window.synthesiser().preview();
    EXPECT_EQ(QImage(folder.filePath("land.png")).format(), QImage::Format_Grayscale16);
    EXPECT_LE(testing::largestDifference(readBack("land.png").heights, preview.terrain->heights),
              preview.heights.span() / 65535);
    for (const QString& figure :
         {QString::number(preview.heights.min, 'f', 2), QString::number(preview.heights.max, 'f', 2),
          QString::number(preview.terrain->cellSize)})
        EXPECT_TRUE(window.notices().message().contains(figure)) << qPrintable(figure);
}

TEST_F(FileTest, ExportRefusesATerrainThatWentStaleWhileTheFileWasChosen)
{
    onDialog([this](QWidget& dialog) {
        const bool accepted = accept(dialog);
        window.document().setLayout({.size = {80, 64}}, "Resize");
        window.synthesiser().cancel();
        return accepted;
    });
    onFileDialog(folder.filePath("land"));
    press("Ctrl+E");
    EXPECT_TRUE(window.notices().message().contains("nothing was exported"));
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST_F(FileTest, AsksBeforeAnAddedExtensionReplacesAFile)
{
    const qint64 size = QFileInfo(writeHills("land.tif")).size();
    onExport("tif", folder.filePath("land"));
    onQuestion(QMessageBox::No);
    onFileDialog({});
    press("Ctrl+E");
    EXPECT_EQ(QFileInfo(folder.filePath("land.tif")).size(), size);
}

TEST_F(FileTest, AnExportReplacesNoInputButAHeightmapOrASketchMayReplaceItself)
{
    const QString sketch = folder.filePath("drawn.png");
    writeSketch(Sketch({64, 64}, 0), toPath(sketch));
    const std::string bytes = testing::contentsOf(toPath(sketch));
    const QString base = writeHills("base.tif");
    onGround(base);
    find<QAction>("importHeightmap").trigger();
    settle();
    onFileDialog(sketch);
    press("Ctrl+I");
    drawStroke();
    settle();

    ASSERT_TRUE(QFile::link(sketch, folder.filePath("link.png")));
    onExport("png", folder.filePath("link.png"));
    onQuestion(QMessageBox::Yes);
    press("Ctrl+E");
    EXPECT_TRUE(window.notices().message().contains("would replace the input"));
    onFileDialog(sketch);
    onQuestion(QMessageBox::Yes);
    find<QAction>("exportWater").trigger();
    settle();
    EXPECT_EQ(testing::contentsOf(toPath(sketch)), bytes);

    onFileDialog(sketch);
    onQuestion(QMessageBox::Yes);
    find<QAction>("exportSketch").trigger();
    settle();
    EXPECT_EQ(readSketch(toPath(sketch)), *project().sketch);
    onExport("tif", base);
    onQuestion(QMessageBox::Yes);
    press("Ctrl+E");
    EXPECT_TRUE(readBack("base.tif") == *project().result());
}

TEST_F(FileTest, AnExportAsksBeforeItReplacesAMapThatItDidNotWrite)
{
    const auto map = testing::writeFile(toPath(folder.filePath("isle_slope.png")), "painted by hand");
    const auto exportWithSlopes = [&](QMessageBox::StandardButton answer) {
        onDialog([](QWidget& dialog) {
            dialog.findChild<QCheckBox*>("slope")->setChecked(true);
            return accept(dialog);
        });
        onFileDialog(folder.filePath("isle"));
        onQuestion(answer);
        press("Ctrl+E");
    };
    exportWithSlopes(QMessageBox::No);
    EXPECT_EQ(testing::contentsOf(map), "painted by hand");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"isle_slope.png"});
    exportWithSlopes(QMessageBox::Yes);
    EXPECT_TRUE(testing::contentsOf(map).starts_with("\x89PNG"));

    press("F6"); // its own files need no question, and the fixture fails on one
    testing::writeFile(map, "touched up");
    onQuestion(QMessageBox::No);
    press("F6");
    EXPECT_EQ(testing::contentsOf(map), "touched up");
}

} // namespace
} // namespace ridgeline::ui
