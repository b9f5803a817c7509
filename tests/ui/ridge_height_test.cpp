#include "core/project/project_file.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"

#include <QSpinBox>
#include <QTest>

namespace ridgeline::ui {
namespace {

class RidgeHeightTest : public EditorFixture {
protected:
    void drawRidgeOf(const QString& percent)
    {
        type("ridgeHeight", percent);
        QTest::keyClick(&find<QSpinBox>("ridgeHeight"), Qt::Key_Return);
        drawStroke();
        settle();
    }

    [[nodiscard]] int heightAt(Vec2 place)
    {
        const RidgeHeights& heights = *project().ridgeHeights;
        return heights[cellAt(place, heights.size())];
    }
};

TEST_F(RidgeHeightTest, DrawingOverARidgeGivesItTheNewHeightInOneUndo)
{
    drawRidgeOf("30");
    EXPECT_EQ(heightAt({0.5F, 0.5F}), 15);
    EXPECT_EQ(heightAt({0.5F, 0.1F}), 0);
    const Project low = project();

    drawRidgeOf("200");
    EXPECT_EQ(heightAt({0.5F, 0.5F}), 100);
    EXPECT_GT(rangeOf(project().terrain->heights).max, rangeOf(low.terrain->heights).max + 200);

    press("Ctrl+Z");
    settle();
    EXPECT_EQ(*project().ridgeHeights, *low.ridgeHeights);
    EXPECT_EQ(*project().sketch, *low.sketch);
    EXPECT_EQ(*project().terrain, *low.terrain);
}

TEST_F(RidgeHeightTest, HeightsAreSavedAndAnAutomaticStrokeTakesThemBack)
{
    const std::filesystem::path file = toPath(folder.filePath("heights.ridge"));
    drawRidgeOf("150");
    writeProject(project(), file);
    EXPECT_EQ(*readProject(file).ridgeHeights, *project().ridgeHeights);

    drawRidgeOf("0");
    writeProject(project(), file);
    EXPECT_EQ(readProject(file).ridgeHeights, nullptr);
}

TEST_F(RidgeHeightTest, OnlyTheRidgeBrushHasAHeight)
{
    EXPECT_TRUE(find<QSpinBox>("ridgeHeight").isEnabled());
    press("V");
    EXPECT_FALSE(find<QSpinBox>("ridgeHeight").isEnabled());
}

} // namespace
} // namespace ridgeline::ui
