// The multiscale engine, its colours and its guides, through the real window.
#include "core/project/project_file.h"
#include "tests/ui/editor_fixture.h"
#include "ui/canvas/canvas.h"
#include "ui/document/paths.h"

#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QSpinBox>
#include <QTest>

namespace ridgeline::ui {
namespace {

class MultiscaleTest : public EditorFixture {
protected:
    void addPhotograph(QSize size)
    {
        QImage picture(size, QImage::Format_RGB32);
        for (int y = 0; y < size.height(); ++y)
            for (int x = 0; x < size.width(); ++x)
                picture.setPixel(x, y, qRgb(150 + x % 50, 60 + y % 30, 40));
        ASSERT_TRUE(picture.save(folder.filePath("photo.png")));
        onFileDialog(folder.filePath("photo.png"));
        click("stylePhotograph");
        settle();
    }

    QSize surveySize()
    {
        const Size size = withSurvey(project().styles.front()).survey->terrain.heights.size();
        return {size.width, size.height};
    }
};

TEST_F(MultiscaleTest, TheEngineBringsItsSettingsAndEachIsOneUndo)
{
    const HeightField patched = *project().terrain;
    EXPECT_FALSE(find<QSpinBox>("variety").isVisible());
    QTest::keyClick(&find<QComboBox>("engine"), Qt::Key_Down);
    type("variety", "80\r");
    type("jitter2", "30\r");
    QTest::keyClick(&find<QComboBox>("magnification"), Qt::Key_Down);
    settle();
    EXPECT_EQ(project().layout.multiscale, (MultiscaleOptions{0.8F, {0, 0, 0.3F, 0.4F, 1}, GuideKind::Brushed, 2}));
    EXPECT_EQ(project().terrain->cellSize, patched.cellSize / 2);
    for (int step = 0; step < 4; ++step)
        press("Ctrl+Z");
    EXPECT_TRUE(*project().terrain == patched);
    EXPECT_EQ(find<QSpinBox>("variety").value(), 50);
    EXPECT_FALSE(find<QSpinBox>("variety").isVisible());
}

TEST_F(MultiscaleTest, APhotographGivesColoursThatAreShownUndoneSavedAndExported)
{
    addPhotograph({100, 400});
    EXPECT_FALSE(project().styles.front().photograph);
    addPhotograph(surveySize());
    ASSERT_TRUE(project().colours);
    EXPECT_EQ(find<QComboBox>("engine").currentIndex(), 1);
    const Grid<Rgb> first = *project().colours;
    const QColor onMap = window.canvas().grab().toImage().pixelColor(onCanvas(0.3, 0.3) * window.devicePixelRatio());
    EXPECT_GT(onMap.red(), 1.5 * onMap.green());

    drawStroke();
    settle();
    EXPECT_NE(*project().colours, first);
    press("Ctrl+Z");
    EXPECT_EQ(*project().colours, first);

    onFileDialog(folder.filePath("work.ridge"));
    press("Ctrl+S");
    EXPECT_EQ(*readProject(toPath(folder.filePath("work.ridge"))).colours, first);
    settle();
    onDialog([](QWidget& dialog) {
        static_cast<QDialog&>(dialog).accept();
        return true;
    });
    onFileDialog(folder.filePath("out.png"));
    press("Ctrl+E");
    EXPECT_EQ(QImage(folder.filePath("out_colour.png")).pixelColor(9, 5), toColour(first(9, 5)));

    click("stylePhotograph");
    settle();
    EXPECT_FALSE(project().colours);
}

TEST_F(MultiscaleTest, AGuideIsLoadedScaledAndRemoved)
{
    const double cellSize = project().terrain->cellSize;
    onGround(writeHills("<b>level.tif"));
    click("loadGuide");
    settle();
    ASSERT_TRUE(project().guide.ground);
    const HeightField& guide = *project().guide.ground;
    EXPECT_DOUBLE_EQ(project().terrain->cellSize * project().layout.size.longer(),
                     guide.cellSize * guide.heights.size().longer());
    const float span = rangeOf(project().terrain->heights).span();
    type("guideRelief", "3\r");
    settle();
    EXPECT_GT(rangeOf(project().terrain->heights).span(), 1.5F * span);
    click("removeGuide");
    settle();
    EXPECT_EQ(project().terrain->cellSize, cellSize);
}

} // namespace
} // namespace ridgeline::ui
