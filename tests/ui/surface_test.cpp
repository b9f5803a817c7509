// Materials, plants and pictures, through the real window.
#include "core/project/project_file.h"
#include "core/surface/material_maps.h"
#include "tests/support/files.h"
#include "tests/support/process.h"
#include "tests/ui/editor_fixture.h"
#include "ui/canvas/canvas.h"
#include "ui/document/paths.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/surface/surface_panel.h"
#include "ui/viewport/viewport.h"
#include "ui/viewport/walk.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>
#include <QTest>

namespace ridgeline::ui {
namespace {

class SurfaceTest : public EditorFixture {
protected:
    void SetUp() override
    {
        EditorFixture::SetUp();
        press("Z");
        awaitPanel();
    }

    void awaitPanel()
    {
        ASSERT_TRUE(eventually([this] { return !find<SurfacePanel>().busy(); }));
    }

    void choose(const char* list, int index)
    {
        find<QComboBox>(list).setCurrentIndex(index);
        emit find<QComboBox>(list).activated(index);
    }

    /// What the window's preview has in the middle of the map.
    surface::Cover coverInMiddle()
    {
        const surface::Surface surface(window.synthesiser().preview().surfaceInputs());
        return surface.coverAt(surface::GroundWindow::of(surface.terrain()).at(48, 48));
    }
};

TEST_F(SurfaceTest, ABiomeAndItsLinesAreEditsThatLeaveTheTerrainAlone)
{
    const auto terrain = project().terrain;
    EXPECT_EQ(find<QComboBox>("biome").currentText(), "Automatic: Temperate");
    const QImage before = window.canvas().grab().toImage();
    choose("biome", find<QComboBox>("biome").findText("Desert"));
    awaitPanel();
    EXPECT_EQ(project().surface.biome.value_or(Biome()).title, "Desert");
    EXPECT_NE(window.canvas().grab().toImage(), before);

    type("snowLine", "-900\r");
    EXPECT_FALSE(find<QCheckBox>("snowLineAutomatic").isChecked());
    EXPECT_GT(coverInMiddle().weightOf(Material::Snow), 0.5);
    press("Ctrl+Z");
    press("Ctrl+Z");
    awaitPanel();
    EXPECT_TRUE(project().surface == SurfaceSettings());
    EXPECT_EQ(coverInMiddle().weightOf(Material::Snow), 0);
    EXPECT_EQ(window.canvas().grab().toImage(), before);
    EXPECT_EQ(project().terrain, terrain);
}

TEST_F(SurfaceTest, PaintedMaterialsAndPlantsSurviveANewSeedAndSaving)
{
    choose("material", static_cast<int>(Material::Sand));
    drawStroke();
    click("fewerPlants");
    drawStroke();
    window.document().change("Seed", [](Project& project) { ++project.layout.seed; });
    settle();
    EXPECT_NEAR(coverInMiddle().weightOf(Material::Sand), 1, 1e-5);
    EXPECT_NEAR(coverInMiddle().thicken, -1, 1e-5);

    onFileDialog(folder.filePath("painted.ridge"));
    press("Ctrl+S");
    const Project saved = readProject(toPath(folder.filePath("painted.ridge")));
    EXPECT_TRUE(*saved.materialPaint == *project().materialPaint && *saved.plantPaint == *project().plantPaint);
    click("clearMaterials");
    EXPECT_EQ(coverInMiddle().weightOf(Material::Sand), 0);
}

TEST_F(SurfaceTest, ABiomeComesFromAFileAndABadOneChangesNothing)
{
    const auto take = [&](const char* text) {
        onFileDialog(toText(testing::writeFile(toPath(folder.filePath("own.json")), text)));
        choose("biome", find<QComboBox>("biome").findText("From a File…"));
        QTest::qWait(1);
        settle();
    };
    take(R"({"trees": -1})");
    EXPECT_FALSE(project().surface.biome);
    take(R"({"title": "<b>Moor</b>", "trees": 7})");
    EXPECT_EQ(project().surface.biome.value_or(Biome()).trees, 7);
    EXPECT_EQ(find<QComboBox>("biome").currentText(), "<b>Moor</b>");
}

TEST_F(SurfaceTest, SavePictureWritesTheViewAtTheSizeThatIsAskedFor)
{
    window.viewport().setLook({});
    ASSERT_TRUE(eventually([this] { return window.viewport().sceneAt({8, 8}).has_value(); }));
    onDialog([](QWidget& dialog) {
        dialog.findChild<QSpinBox*>("pictureWidth")->setValue(333);
        dialog.findChild<QSpinBox*>("pictureHeight")->setValue(120);
        return accept(dialog);
    });
    onFileDialog(folder.filePath("view"));
    press("F12");
    const QImage picture(folder.filePath("view.png"));
    ASSERT_EQ(picture.size(), QSize(333, 120));
    EXPECT_GT(picture.pixelColor(166, 1).blue(), picture.pixelColor(166, 60).blue() + 30);
}

TEST_F(SurfaceTest, ThePictureCommandNeedsNoDisplay)
{
    const auto file = [&](const char* name) { return toPath(folder.filePath(name)).string(); };
    writeProject(project(), file("p.ridge"));
    const auto picture = [&](const std::string& views) {
        testing::writeFile(file("v.json"), R"({"views": [)" + views + "]}");
        return testing::Process({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", RIDGELINE_EDITOR_PROGRAM,
                                 file("p.ridge"), "--views", file("v.json"), "--picture", file("out.png")})
            .wait();
    };
    const auto view = [](const std::string& pitch, const std::string& image) {
        return R"({"eye": [900, 900, 1500], "heading": 45, "fov": 30, "strokes": [], "pitch": )" + pitch +
               R"(, "image": )" + image + "}";
    };
    const testing::Outcome refused = picture(view("0", "[8193, 100]"));
    EXPECT_EQ(refused.status, 1);
    EXPECT_NE(refused.errors.find("at most 8192"), std::string::npos) << refused.errors;

    const testing::Outcome outcome = picture(view("-80", "[96, 64]") + ',' + view("40", "[40, 50]"));
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    const QImage down(folder.filePath("out.png"));
    const QImage up(folder.filePath("out_2.png"));
    ASSERT_EQ(down.size(), QSize(96, 64));
    ASSERT_EQ(up.size(), QSize(40, 50));
    const auto meanOf = [](const QImage& image) {
        return image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
    };
    EXPECT_GT(meanOf(down).green(), meanOf(down).blue());
    EXPECT_GT(meanOf(up).blue(), meanOf(up).green());
}

TEST(Walking, APersonWalksAtAPersonsPaceOnAMapOfAnySize)
{
    const Stance person{.eyeHeight = personsEyeHeight, .lens = {.heading = 90}};
    EXPECT_NEAR(paceOf(person, false), 1.6, 0.3);
    EXPECT_GT(paceOf(person, true), 3 * paceOf(person, false));
    for (const float side : {500.0F, 30'000.0F})
        EXPECT_NEAR((walked(person, {0, 10}, {side, 2 * side}).place.x - 0.5F) * side, 10, 0.01);
}

} // namespace
} // namespace ridgeline::ui
