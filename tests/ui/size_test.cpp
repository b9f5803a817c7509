#include "core/project/dimensions.h"
#include "core/project/project_file.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QTest>

namespace ridgeline::ui {
namespace {

class SizeTest : public EditorFixture {
protected:
    void startLevel()
    {
        onNewProject();
        press("Ctrl+N");
        drawStroke();
        settle();
    }

    void enter(const char* field, const QString& text)
    {
        type(field, text);
        QTest::keyClick(&find<QWidget>(field), Qt::Key_Return);
        settle();
    }
};

TEST_F(SizeTest, NewProjectAsksWhatItIsForAndTheEngineSetsTheResolution)
{
    const Project first = project();
    onDialog([](QWidget& dialog) {
        auto* purpose = dialog.findChild<QComboBox*>("purpose");
        QTest::keyClick(purpose, Qt::Key_End);
        EXPECT_EQ(dialog.findChild<QDoubleSpinBox*>("newExtent")->value(), 3e6);
        return static_cast<QDialog&>(dialog).close();
    });
    press("Ctrl+N");
    EXPECT_EQ(project().terrain, first.terrain);

    onDialog([](QWidget& dialog) {
        dialog.findChild<QDoubleSpinBox*>("newExtent")->setValue(500);
        QTest::keyClick(dialog.findChild<QComboBox*>("newEngine"), Qt::Key_Down);
        EXPECT_TRUE(dialog.findChild<QLabel*>("newResult")->text().contains("505 × 505"));
        return accept(dialog);
    });
    press("Ctrl+N");
    settle();
    EXPECT_EQ(project().dimensions, (Dimensions{500, 0, {505, 505}}));
    EXPECT_EQ(project().detail.options.erosion, usualErosion);
    EXPECT_NEAR(project().result()->cellSize, 1, 0.02);
}

TEST_F(SizeTest, WidthSummitAndResolutionChangeWithTheDrawingKeptAndUndo)
{
    startLevel();
    const Project first = project();
    enter("summit", "40");
    EXPECT_NEAR(rangeOf(project().result()->heights).max, 40, 0.4);
    enter("extent", "400");
    enter("width", "1024");
    EXPECT_EQ(project().result()->heights.size(), (Size{1024, 1024}));
    EXPECT_DOUBLE_EQ(project().result()->cellSize, 400.0 / 1024);
    EXPECT_EQ(project().sketch, first.sketch);

    const std::filesystem::path file = toPath(folder.filePath("level.ridge"));
    writeProject(project(), file);
    const Project read = readProject(file);
    EXPECT_TRUE(read.upToDate() && read.dimensions == project().dimensions &&
                *read.erosionMaps == *project().erosionMaps);

    for (int step = 0; step < 3; ++step)
        press("Ctrl+Z");
    settle();
    EXPECT_EQ(*project().heightMapping, *first.heightMapping);
    EXPECT_TRUE(*project().result() == *first.result());
}

TEST_F(SizeTest, AnOlderProjectTakesAWidthAndKeepsItsLand)
{
    const Project first = project();
    enter("extent", "1000");
    EXPECT_DOUBLE_EQ(project().terrain->cellSize * project().layout.size.width, 1000);
    const auto topOf = [](const Grid<float>& heights) {
        return std::max_element(heights.begin(), heights.end()) - heights.begin();
    };
    EXPECT_EQ(topOf(project().terrain->heights), topOf(first.terrain->heights));
}

TEST_F(SizeTest, ErosionHasAnAmountAndABrushThatUndo)
{
    startLevel();
    const Project first = project();
    press("I");
    EXPECT_TRUE(window.tools().holdsBrush(brushes::moreErosion));
    click("lessErosion");
    drawStroke();
    settle();
    const Sketch& paint = *project().erosionPaint;
    EXPECT_EQ(paint[cellAt({0.5F, 0.5F}, paint.size())], -fullStroke);
    EXPECT_EQ(project().terrain, first.terrain);
    EXPECT_FALSE(*project().erosionMaps == *first.erosionMaps);
    press("Ctrl+Z");
    settle();
    EXPECT_TRUE(*project().result() == *first.result());

    enter("erosion", "0");
    EXPECT_EQ(project().erosionMaps, nullptr);
    EXPECT_FALSE(find<QWidget>("moreErosion").isEnabled());
}

} // namespace
} // namespace ridgeline::ui
