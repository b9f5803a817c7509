// Colouring a terrain, through the real window.
#include "core/grid/masks.h"
#include "core/project/project_file.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"
#include "tests/ui/editor_fixture.h"
#include "ui/canvas/canvas.h"
#include "ui/document/paths.h"
#include "ui/stages/colour/photograph_canvas.h"

#include <QComboBox>
#include <QDialog>
#include <QSpinBox>
#include <QTest>

namespace ridgeline::ui {
namespace {

class ColourTest : public EditorFixture {
protected:
    void SetUp() override
    {
        EditorFixture::SetUp();
        window.document().change("Smaller", [](Project& project) { project.colour.resolution = 512; });
        press("J");
        pick("photograph", "Olinda");
        settle();
    }

    Grid<Rgb> texture()
    {
        settle();
        return *window.synthesiser().preview().texture;
    }

    void acceptDialog(const std::function<void(QDialog&)>& fillIn = [](QDialog&) {})
    {
        onDialog([fillIn](QWidget& widget) {
            fillIn(static_cast<QDialog&>(widget));
            static_cast<QDialog&>(widget).accept();
            return true;
        });
    }
};

TEST_F(ColourTest, OneClickColoursTheTerrainAndAStrokeChangesOnlyItsSurroundings)
{
    const Grid<Rgb> automatic = texture();
    const auto terrain = project().terrain;
    click("class4");
    drag(window.canvas(), {onCanvas(0.15, 0.2), onCanvas(0.3, 0.2)});
    const Grid<Rgb> painted = texture();
    const Rect changed = boundsOfMarked(maskOf(std::not_equal_to<>(), automatic, painted));
    EXPECT_FALSE(changed.empty());
    EXPECT_LT(std::max(changed.right, changed.bottom), 256);
    EXPECT_EQ(project().terrain, terrain);
    press("Ctrl+Z");
    EXPECT_EQ(texture(), automatic);
    press("Ctrl+Y");
    EXPECT_EQ(texture(), painted);
    click("colourEnabled");
    settle();
    EXPECT_EQ(window.synthesiser().preview().texture, nullptr);
    press("Ctrl+Z");
    EXPECT_EQ(texture(), painted);
}

TEST_F(ColourTest, ThePhotographStandsBesideTheMapAndTakesTheSameBrush)
{
    auto& photograph = find<PhotographCanvas>();
    ASSERT_TRUE(photograph.isVisible());
    EXPECT_LT(photograph.mapTo(&window, QPoint(photograph.width(), 0)).x(),
              window.canvas().mapTo(&window, QPoint(1, 0)).x());
    const Grid<Rgb> before = texture();
    click("addClass");
    const auto at = [&](Vec2 place) { return photograph.view().fromPlace(place).toPoint(); };
    drag(photograph, {at({0.2F, 0.7F}), at({0.4F, 0.7F})});
    const Classes& classes = *project().photographClasses;
    EXPECT_EQ(classes[cellAt({0.3F, 0.7F}, classes.size())], 5);
    EXPECT_NE(classes[cellAt({0.3F, 0.6F}, classes.size())], 5);
    QTest::keyClick(&find<QComboBox>("habitat5"), Qt::Key_Up);
    type("share5", "60\r");
    EXPECT_NE(texture(), before);
    EXPECT_GT(std::ranges::count(*project().foundClasses, 5), project().foundClasses->count() / 5);
    press("N");
    EXPECT_TRUE(eventually([&] { return !photograph.isVisible(); }));
}

TEST_F(ColourTest, LabelsGoOutAndComeBackAndAllIsSavedAndExported)
{
    onFileDialog(folder.filePath("labels.png"));
    click("exportTerrainLabels");
    settle();
    onFileDialog(folder.filePath("labels.png"));
    click("importTerrainLabels");
    const Grid<Rgb> result = texture();
    EXPECT_EQ(std::ranges::count(*project().paintedClasses, 0), 0);

    onFileDialog(folder.filePath("work.ridge"));
    press("Ctrl+S");
    EXPECT_EQ(*readProject(toPath(folder.filePath("work.ridge"))).textured, result);
    settle();
    acceptDialog();
    onFileDialog(folder.filePath("out.png"));
    press("Ctrl+E");
    EXPECT_EQ(QImage(folder.filePath("out_colour.png")).pixelColor(9, 5), toColour(result(9, 5)));
    EXPECT_EQ(QImage(folder.filePath("out_class4.png")).width(), 512);
}

TEST_F(ColourTest, AFileOfManyBandsAsksWhichAndItsHeightsAreLearnedFrom)
{
    const Grid<float> hills = testing::simulatedHills({96, 96}, 1).heights;
    const Grid<float> plain(hills.size(), 500);
    const QString file = folder.filePath("<b>scene.tif");
    testing::writeRaster(toPath(file), {.bands = {plain, plain, plain, plain, hills}, .type = "UInt16"});
    onFileDialog(file);
    acceptDialog([](QDialog& dialog) { dialog.findChild<QSpinBox*>("band")->setValue(5); });
    pick("photograph", "From a File");
    ASSERT_TRUE(eventually([&] { return project().colour.photograph->title == "<b>scene"; }));
    settle();
    const Rgb pixel = project().colour.photograph->colours(40, 40);
    EXPECT_GT(pixel.red, pixel.green);

    testing::writeRaster(toPath(folder.filePath("ground.tif")),
                         {.bands = {hills}, .transform = testing::GeoTransform{0, 30, 0, 0, 0, -30}});
    onFileDialog(folder.filePath("ground.tif"));
    pick("photograph", "Heights");
    settle();
    EXPECT_TRUE(project().colour.learns());
    EXPECT_TRUE(find<QComboBox>("habitat1").isHidden());
    pick("photograph", "Remove");
    settle();
    EXPECT_EQ(project().texture(), nullptr);
}

TEST_F(ColourTest, TheBuiltInTownKeepsOffTheHillsAndAClassIsRemovedSingly)
{
    const Project before = project();
    const std::vector<Appearance> looks = appearancesOf(*before.colour.photograph, *before.photographClasses, 4);
    const auto town = std::ranges::max_element(
                          looks, {}, [](const Appearance& look) { return look.colour.red - look.colour.green; }) -
                      looks.begin();
    EXPECT_EQ(std::ranges::count(*before.foundClasses, town + 1), 0);

    window.selection().selectClass(1);
    click("removeClass");
    settle();
    EXPECT_EQ(project().colour.keys,
              (std::vector{before.colour.keys[0], before.colour.keys[2], before.colour.keys[3]}));
    for (int cell = 0; cell < before.photographClasses->count(); ++cell)
        ASSERT_EQ((*project().photographClasses)[cell],
                  (std::array{0, 1, 0, 2, 3}).at((*before.photographClasses)[cell]));
    press("Ctrl+Z");
    EXPECT_TRUE(project().colour == before.colour);
}

} // namespace
} // namespace ridgeline::ui
