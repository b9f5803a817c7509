// Adding detail, through the real window.
#include "core/project/project_file.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/stages/detail/patch_tool.h"
#include "ui/tools/toolbox.h"

#include <QComboBox>
#include <QLabel>
#include <QTest>

namespace ridgeline::ui {
namespace {

class DetailTest : public EditorFixture {
protected:
    void SetUp() override
    {
        EditorFixture::SetUp();
        press("N");
        ASSERT_TRUE(eventually([&] { return tool().source().style.survey != nullptr; }));
        QTest::keyClick(&find<QComboBox>("detailLevels"), Qt::Key_Down);
        settle();
    }

    PatchTool& tool() { return find<PatchTool>(); }
    const std::vector<DetailPatch>& patches() { return project().detail.patches; }
    Grid<float> result()
    {
        settle();
        return window.document().currentTerrain()->heights;
    }
};

TEST_F(DetailTest, DoublesTheCellsSaysWhenTheExampleIsCoarseAndComesBackAfterUndo)
{
    const auto layout = project().terrain;
    const Grid<float> doubled = result();
    EXPECT_EQ(doubled.width(), 2 * layout->heights.width());
    EXPECT_TRUE(find<QLabel>("detailNotes").isVisible());
    type("detailStrength", "2\r");
    EXPECT_NE(result(), doubled);
    EXPECT_EQ(project().terrain, layout);
    press("R");
    drawStroke();
    settle();
    press("Ctrl+Z");
    press("Ctrl+Z");
    EXPECT_EQ(result(), doubled);
    press("Ctrl+Z");
    EXPECT_EQ(result(), layout->heights);
    press("Ctrl+Y");
    EXPECT_EQ(result(), doubled);
}

TEST_F(DetailTest, QuickUndosAcrossAnEditThatChangesNoGroundStillBringTheDetailBack)
{
    const Grid<float> before = result();
    press("L");
    drawStroke();
    type("detailStrength", "2\r");
    settle();
    window.document().history().undo();
    window.document().history().undo();
    EXPECT_EQ(result(), before);
}

TEST_F(DetailTest, ARegionIsPickedPreviewedPlacedMovedSavedAndDeleted)
{
    const Grid<float> automatic = result();
    auto& picker = find<QWidget>("picker");
    drag(picker, {{picker.width() / 2 - 70, 15}, {picker.width() / 2 - 45, 40}});
    const Rect part = tool().source().part;
    EXPECT_LT(part.width(), 80);

    QTest::mousePress(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.3, 0.3));
    EXPECT_TRUE(eventually([&] { return tool().previews(); }));
    EXPECT_TRUE(patches().empty());
    QTest::mouseRelease(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.3, 0.3));
    const Grid<float> placed = result();
    ASSERT_EQ(patches().size(), 1);
    EXPECT_EQ(patches()[0].piece->heights, tool().source().style.survey->terrain.heights.cropped(part));
    EXPECT_FALSE(tool().previews());
    const auto changedAt = [&](Vec2 place) {
        return result()[cellAt(place, placed.size())] != automatic[cellAt(place, placed.size())];
    };
    EXPECT_TRUE(changedAt({0.3F, 0.3F}) && !changedAt({0.7F, 0.7F}));

    drag(window.canvas(), {onCanvas(0.3, 0.3), onCanvas(0.5, 0.5), onCanvas(0.7, 0.7)});
    EXPECT_TRUE(!changedAt({0.3F, 0.3F}) && changedAt({0.7F, 0.7F}));
    type("patchLevels", "2\r");
    EXPECT_EQ(patches().at(0).levels, 2);

    const Grid<float> saved = result();
    onFileDialog(folder.filePath("detail.ridge"));
    press("Ctrl+S");
    EXPECT_EQ(readProject(toPath(folder.filePath("detail.ridge"))).result()->heights, saved);
    click("removePatch");
    EXPECT_EQ(result(), automatic);
}

TEST_F(DetailTest, AnotherExampleIsAddedAndPaintedWithoutTouchingTheLayout)
{
    const auto layout = project().terrain;
    const Grid<float> before = result();
    onGround(writeHills("hills.tif"));
    QTest::keyClick(&find<QComboBox>("detailExample"), Qt::Key_Down);
    ASSERT_TRUE(eventually([&] { return project().styles.size() == 2; }));
    EXPECT_EQ(result(), before);
    ASSERT_TRUE(window.tools().holdsBrush(brushes::detail));
    drawStroke();
    const Grid<float> after = result();
    EXPECT_NE(after, before);
    EXPECT_EQ(after.cropped({0, 0, 20, 20}), before.cropped({0, 0, 20, 20}));
    EXPECT_TRUE(*project().terrain == *layout);
}

TEST_F(DetailTest, EachWayOfLookingHasItsOwnColours)
{
    press("Ctrl+Z");
    std::vector<QImage> pictures;
    for (int shading = 1; shading <= static_cast<int>(Shading::Ink); ++shading) {
        QTest::keyClick(&find<QComboBox>("shading"), Qt::Key_Down);
        settle();
        ASSERT_TRUE(eventually([&] { return window.viewport().settled(); }));
        const QImage whole = window.viewport().picture();
        const QImage middle = whole.copy(whole.width() / 2 - 30, whole.height() / 2 - 10, 60, 20);
        EXPECT_EQ(middle.allGray(), shading == static_cast<int>(Shading::Grey));
        EXPECT_EQ(std::ranges::count(pictures, middle), 0);
        pictures.push_back(middle);
    }
    EXPECT_GT(qGray(pictures.back().scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0)),
              150); // mostly paper
}

} // namespace
} // namespace ridgeline::ui
