#include "core/project/project_file.h"
#include "tests/support/rivers.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/stage_panel.h"

#include <QApplication>
#include <QDockWidget>
#include <QDropEvent>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QWindow>

namespace ridgeline::ui {
namespace {

class ProjectTest : public EditorFixture {
protected:
    QString saveAs(const QString& name)
    {
        onFileDialog(folder.filePath(name));
        press("Ctrl+Shift+S");
        return folder.filePath(name + ".ridge");
    }

    void drop(const QString& file)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file)});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.windowHandle(), &enter);
        QApplication::sendEvent(window.windowHandle(), &release);
        QApplication::processEvents();
        settle();
    }
};

TEST_F(ProjectTest, OpensAsItWasSavedEvenWithoutItsStylesFile)
{
    const QString style = writeHills("hills.tif");
    onImport();
    drop(style);
    drawStroke();
    settle();
    const Project saved = project();
    ASSERT_TRUE(QFile::remove(style));
    EXPECT_TRUE(window.isWindowModified());
    const QString file = saveAs("crête 山");
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_TRUE(window.windowTitle().startsWith("crête 山"));

    onNewProject();
    press("Ctrl+N");
    EXPECT_EQ(inkAt(0.5, 0.5), 0);
    onFileDialog(file);
    press("Ctrl+O");
    settle();
    EXPECT_EQ(*project().sketch, *saved.sketch);
    EXPECT_TRUE(*window.synthesiser().preview().terrain == *saved.terrain);
    EXPECT_FALSE(window.document().history().canUndo());
    press("Ctrl+R");
    settle();
    EXPECT_EQ(project().terrain->cellSize, 30);
}

TEST_F(ProjectTest, OpensFromTheRecentListAndByADrop)
{
    drawStroke();
    const QString file = saveAs("hills & dales");
    onNewProject();
    press("Ctrl+N");
    auto& recent = find<QMenu>("recent");
    emit recent.aboutToShow();
    EXPECT_TRUE(recent.actions().front()->text().endsWith("hills && dales.ridge"));
    recent.actions().front()->trigger();
    settle();
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);

    onNewProject();
    press("Ctrl+N");
    drop(file);
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);
    EXPECT_EQ(find<QListWidget>("styles").count(), 1);
}

TEST_F(ProjectTest, CancellingAnyPromptChangesNothing)
{
    const QString other = saveAs("other");
    onNewProject();
    press("Ctrl+N");
    drawStroke();
    const auto drawn = project().sketch;
    for (const std::string keys : {"Ctrl+N", "Ctrl+O", "Ctrl+Q"})
        for (const auto answer : {QMessageBox::Cancel, QMessageBox::Save}) {
            if (keys == "Ctrl+O")
                onFileDialog(other);
            if (keys == "Ctrl+N")
                onNewProject();
            onQuestion(answer);
            if (answer == QMessageBox::Save)
                onFileDialog({});
            press(keys.c_str());
        }
    settle();
    EXPECT_EQ(project().sketch, drawn);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_TRUE(window.isVisible());
}

TEST_F(ProjectTest, WorkDrawnWhileAFileIsReadIsAskedAboutToo)
{
    const QString other = saveAs("other");
    window.files().openFile(toPath(other));
    window.document().regenerate();
    onQuestion(QMessageBox::Cancel);
    settle();
    EXPECT_TRUE(window.document().history().canUndo());
}

TEST_F(ProjectTest, QuittingSavesFirstIfAsked)
{
    drawStroke();
    onQuestion(QMessageBox::Save);
    onFileDialog(folder.filePath("last"));
    press("Ctrl+Q");
    EXPECT_TRUE(eventually([&] { return !window.isVisible(); }));
    EXPECT_EQ(*readProject(toPath(folder.filePath("last.ridge"))).sketch, *project().sketch);
}

TEST_F(ProjectTest, AFailedSaveSaysSoAndKeepsTheWindowOpen)
{
    window.document().markSaved(window.document().version(), toPath(folder.filePath("gone/land.ridge")));
    drawStroke();
    onQuestion(QMessageBox::Save);
    press("Ctrl+Q");
    settle();
    EXPECT_TRUE(window.notices().message().contains("land.ridge"));
    EXPECT_TRUE(window.isVisible());
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(ProjectTest, ADamagedProjectLosesNothing)
{
    const QString file = saveAs("cut");
    ASSERT_TRUE(QFile::resize(file, 2000));
    drawStroke();
    onFileDialog(file);
    onQuestion(QMessageBox::Discard);
    press("Ctrl+O");
    EXPECT_TRUE(window.notices().message().contains("cut.ridge"));
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);
}

TEST_F(ProjectTest, WorkThatACrashLeftIsOfferedUntilItIsSaved)
{
    Autosave& autosave = window.files().autosave();
    autosave.setDelay({});
    drawStroke();
    ASSERT_TRUE(eventually([&] { return QFile::exists(autosave.file()); }));
    EXPECT_EQ(Autosave::abandonedCopy(), QString()) << "its editor is still running";

    const QString left = QFileInfo(autosave.file()).dir().filePath("crashed.ridge");
    ASSERT_TRUE(QFile::copy(autosave.file(), left));
    onNewProject();
    onQuestion(QMessageBox::Discard);
    press("Ctrl+N");
    onQuestion(QMessageBox::Cancel);
    window.files().offerRecovery();
    EXPECT_EQ(Autosave::abandonedCopy(), left);

    onQuestion(QMessageBox::Open);
    window.files().offerRecovery();
    settle();
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_EQ(Autosave::abandonedCopy(), QString());
    saveAs("recovered");
    EXPECT_TRUE(eventually([&] { return !QFile::exists(autosave.file()); }));
}

TEST_F(ProjectTest, AHeightmapIsKeptUntilAStrokeEditsIt)
{
    const QString file = writeHills("base.tif");
    const HeightField base = readElevation(toPath(file)).terrain;
    onGround(file);
    find<QAction>("importHeightmap").trigger();
    settle();
    press("Ctrl+R");
    settle();
    EXPECT_TRUE(*project().terrain == base);
    EXPECT_FALSE(find<QWidget>("width").isEnabled());

    drawStroke();
    settle();
    EXPECT_NE(project().terrain->heights(128, 96), base.heights(128, 96));
    testing::expectOnlyOutletsCut(project().terrain->heights.cropped({0, 0, 256, 30}),
                                  base.heights.cropped({0, 0, 256, 30}), 0.03);
}

TEST_F(ProjectTest, CancellingWhileARecoveryCopyOpensKeepsTheCopy)
{
    const QString left = QFileInfo(window.files().autosave().file()).dir().filePath("crashed.ridge");
    writeProject(project(), toPath(left));
    onQuestion(QMessageBox::Open);
    window.files().offerRecovery();
    window.document().change("Reroll", [](Project& edited) { ++edited.layout.seed; }); // before the copy has been read
    onQuestion(QMessageBox::Cancel);
    settle();
    EXPECT_EQ(Autosave::abandonedCopy(), left);
    QFile::remove(left);
}

TEST_F(ProjectTest, AFileThatIsStillBeingReadDoesNotLandInAnotherProject)
{
    bool landed = false;
    window.files().start(
        "Reading", [](const Worker::Context&) { return 0; }, [&](int) { landed = true; });
    window.document().reset(smallProject());
    settle();
    EXPECT_FALSE(landed);
}

TEST_F(ProjectTest, EachStageOfTheCoreHasItsPanelInTheSameOrder)
{
    const std::vector<StageEntry> entries = stageTable();
    ASSERT_EQ(entries.size(), allStages().size());
    for (int index = 0; index < std::ssize(entries); ++index) {
        EXPECT_EQ(entries[index].stage, allStages()[index]->info.name);
        EXPECT_NE(qobject_cast<StagePanel*>(window.docks().at(index)->widget()), nullptr);
    }
}

} // namespace
} // namespace ridgeline::ui
