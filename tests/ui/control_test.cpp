// Regions, water, stamps, pins, the pen and the overlays, worked through the real window.
#include "core/io/mask_files.h"
#include "core/project/edits.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/layout/stamp_tool.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"

#include <QListWidget>
#include <QSpinBox>
#include <QTest>

namespace ridgeline::ui {
namespace {

class ControlTest : public EditorFixture {
protected:
    int paintAt(Layer layer, Vec2 place) { return (*(project().*layer))[cellAt(place, (project().*layer)->size())]; }
    float heightAt(Vec2 place) { return project().terrain->heights[cellAt(place, project().layout.size)]; }
    void clickMap(double across, double down) { drag(window.canvas(), {onCanvas(across, down)}); }
    QImage map() { return window.canvas().grab().toImage(); }

    /// Drags across the middle of the survey in the dialog that comes next, and accepts.
    void onPartDialog()
    {
        onDialog([](QWidget& dialog) {
            auto* picker = dialog.findChild<QWidget*>("picker");
            if (picker == nullptr || !QTest::qWaitForWindowExposed(&dialog))
                return false;
            drag(*picker, {picker->rect().center() - QPoint(60, 60), picker->rect().center() + QPoint(60, 60)});
            QTest::keyClick(&dialog, Qt::Key_Return);
            return true;
        });
    }

    void pen(QEvent::Type type, double across, double pressure, QPointingDevice::PointerType end)
    {
        const QPointingDevice device("pen", 1, QInputDevice::DeviceType::Stylus, end,
                                     QInputDevice::Capability::Pressure, 1, 1);
        const QPoint at = onCanvas(across, 0.5);
        QTabletEvent event(type, &device, at, window.canvas().mapToGlobal(at), pressure, 0, 0, 0, 0, 0, {},
                           type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton,
                           type == QEvent::TabletRelease ? Qt::NoButton : Qt::LeftButton);
        QApplication::sendEvent(&window.canvas(), &event);
        EXPECT_TRUE(event.isAccepted());
    }
};

TEST_F(ControlTest, AnAddedStyleIsInHandToPaintAndFillWith)
{
    onGround(writeHills("hills.tif"));
    pick("addStyle", "File");
    settle();
    ASSERT_EQ(project().styles.size(), 2);
    drag(window.canvas(), {onCanvas(0, 0.5), onCanvas(0.5, 0.5), onCanvas(1, 0.5)});
    press("G");
    clickMap(0.5, 0.9);
    EXPECT_EQ(paintAt(&Project::regions, {0.1F, 0.7F}), 1);
    EXPECT_EQ(paintAt(&Project::regions, {0.1F, 0.3F}), 0);

    type("styleRelief", "2\r");
    settle();
    EXPECT_EQ(project().styles[1].settings.relief, 2);
    EXPECT_EQ(project().styles[0].settings.relief, 1);
    onPartDialog();
    click("cropStyle");
    settle();
    EXPECT_NEAR(project().styles[1].settings.crop.left + project().styles[1].settings.crop.right, 256, 3);
    type("styleScale", "0.25\r"); // which leaves too little of it
    settle();
    EXPECT_TRUE(window.notices().message().contains("too small"));
    EXPECT_EQ(find<QDoubleSpinBox>("styleScale").value(), 1);

    click("removeStyle");
    EXPECT_EQ(paintAt(&Project::regions, {0.1F, 0.7F}), 0);
    press("Ctrl+Z");
    EXPECT_EQ(paintAt(&Project::regions, {0.1F, 0.7F}), 1);
    EXPECT_EQ(find<QListWidget>("styles").count(), 2);
}

TEST_F(ControlTest, PaintedWaterIsLevelAndShowsInBothViews)
{
    const auto bluePixels = [](const QImage& picture) {
        int count = 0;
        for (int y = picture.height() / 2; y < picture.height(); ++y) // below the sky
            for (int x = 0; x < picture.width(); ++x)
                if (const QColor colour = picture.pixelColor(x, y);
                    colour.hsvHue() > 185 && colour.hsvHue() < 230 && colour.hsvSaturation() > 115)
                    ++count;
        return count;
    };
    const auto view = [&] {
        settle();
        EXPECT_TRUE(eventually([&] { return window.viewport().settled(); }));
        return window.viewport().picture();
    };
    window.viewport().setLook({.shading = Shading::Scenery});
    const int inViewBefore = bluePixels(view());
    press("W");
    drag(window.canvas(), {onCanvas(0, 0.55), onCanvas(0.5, 0.55), onCanvas(1, 0.55)});
    press("G");
    clickMap(0.5, 0.9);
    press("R");
    EXPECT_GT(bluePixels(view()), inViewBefore + 5000);
    EXPECT_GT(bluePixels(map()), 20'000);
    EXPECT_EQ(heightAt({0.1F, 0.7F}), heightAt({0.9F, 0.9F}));

    press("A");
    window.tools().brush().setSize(250);
    clickMap(0.5, 0.8);
    settle();
    EXPECT_GT(heightAt({0.5F, 0.8F}), heightAt({0.9F, 0.9F}));
}

TEST_F(ControlTest, WaterAndRegionsAreImportedFromPictures)
{
    Sketch halves({2, 1});
    halves[1] = fullStroke;
    writeWater(halves, toPath(folder.filePath("halves.png")));
    onFileDialog(folder.filePath("halves.png"));
    click("importWater");
    settle();
    EXPECT_EQ(heightAt({0.9F, 0.5F}), 0);
    click("swapWater");
    settle();
    EXPECT_EQ(heightAt({0.1F, 0.5F}), 0);
    press("A"); // a picture of two pixels must not leave a layer that is too coarse to paint on
    clickMap(0.2, 0.2);
    EXPECT_FALSE(isWet(static_cast<std::int8_t>(paintAt(&Project::water, {0.2F, 0.2F}))));
    EXPECT_TRUE(isWet(static_cast<std::int8_t>(paintAt(&Project::water, {0.2F, 0.4F}))));

    find<QAction>("importRegions").trigger();
    EXPECT_TRUE(window.notices().message().contains("second style"));
    pick("addStyle", "Jacksboro");
    settle();
    onFileDialog(folder.filePath("halves.png"));
    find<QAction>("importRegions").trigger();
    settle();
    EXPECT_EQ(paintAt(&Project::regions, {0.9F, 0.5F}), 1);
}

TEST_F(ControlTest, AStampIsPickedFromAFileAndWorkedByItsHandles)
{
    press("S");
    onFileDialog(writeHills("<b>puy.tif"));
    onPartDialog();
    clickMap(0.4, 0.4);
    ASSERT_TRUE(eventually([&] { return !project().stamps.empty(); }));
    settle();
    const Stamp first = project().stamps[0];
    EXPECT_NEAR(first.place.x, 0.4, 0.005);
    EXPECT_NEAR(first.size, trueSizeOf(first, project()), 1e-6);

    drag(window.canvas(), {onCanvas(0.42, 0.4), onCanvas(0.52, 0.5)});
    EXPECT_NEAR(project().stamps[0].place.x, 0.5, 0.01);
    const auto handle = [&](StampTool::Grip grip) { return find<StampTool>().handle(grip).toPoint(); };
    const QPoint centre = handle(StampTool::Grip::Body);
    drag(window.canvas(), {handle(StampTool::Grip::Scale), centre + 2 * (handle(StampTool::Grip::Scale) - centre)});
    EXPECT_NEAR(project().stamps[0].size / first.size, 2, 0.05);
    drag(window.canvas(), {handle(StampTool::Grip::Turn), centre + QPoint(80, 0)});
    EXPECT_NEAR(project().stamps[0].turn, 90, 1.5);
    type("stampRelief", "1.5\r");
    EXPECT_EQ(project().stamps[0].relief, 1.5F);

    const int revision = window.document().version().revision;
    drag(window.canvas(), {centre, centre + QPoint(1, 1)});
    EXPECT_EQ(window.document().version().revision, revision) << "a click only selects";
    press("Del");
    EXPECT_TRUE(project().stamps.empty());
    for (int step = 0; step < 5; ++step)
        press("Ctrl+Z");
    EXPECT_EQ(project().stamps, std::vector{first});
}

TEST_F(ControlTest, APinIsPutInTypedMovedAndTakenOut)
{
    const auto original = project().terrain;
    press("P");
    clickMap(0.3, 0.6);
    QTest::keyClicks(QApplication::focusWidget(), "1400\r");
    settle();
    EXPECT_NEAR(heightAt(project().pins.at(0).place), 1400, 1);

    drag(window.canvas(), {onCanvas(0.3, 0.6), onCanvas(0.7, 0.3)});
    settle();
    ASSERT_EQ(project().pins.size(), 1);
    EXPECT_NEAR(project().pins[0].place.x, 0.7, 0.01);
    EXPECT_NEAR(heightAt(project().pins[0].place), 1400, 1);
    press("Del");
    settle();
    EXPECT_LT(heightAt({0.7F, 0.3F}), 1300);
    for (int step = 0; step < 4; ++step)
        press("Ctrl+Z");
    EXPECT_TRUE(*project().terrain == *original);
}

TEST_F(ControlTest, DeleteTakesOutAPinWhoseHeightIsWaitingToBeTyped)
{
    press("P");
    clickMap(0.3, 0.6);
    press("Del");
    EXPECT_TRUE(project().pins.empty());
}

TEST_F(ControlTest, AnUndoInTheMiddleOfADragEndsIt)
{
    press("P");
    clickMap(0.5, 0.5);
    QTest::mousePress(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.5, 0.5));
    QTest::mouseMove(&window.canvas(), onCanvas(0.6, 0.6));
    window.document().history().undo();
    QTest::mouseRelease(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.7, 0.7));
    EXPECT_TRUE(project().pins.empty());
}

TEST_F(ControlTest, APenPressesAndErasesAndLeavesTheMouseAtFullStrength)
{
    window.tools().brush().setSize(100);
    const auto penStroke = [&](QPointingDevice::PointerType end, double first, double last) {
        pen(QEvent::TabletPress, 0.1, first, end);
        for (int tenths = 2; tenths <= 9; ++tenths)
            pen(QEvent::TabletMove, tenths / 10.0, tenths < 5 ? first : last, end);
        pen(QEvent::TabletRelease, 0.9, 0, end);
    };
    penStroke(QPointingDevice::PointerType::Pen, 0.1, 1);
    EXPECT_GT(inkAt(0.2, 0.5), 0);
    EXPECT_EQ(inkAt(0.2, 0.54), 0);
    EXPECT_EQ(inkAt(0.89, 0.54), fullStroke);
    penStroke(QPointingDevice::PointerType::Eraser, 1, 1);
    EXPECT_EQ(inkAt(0.8, 0.5), 0);
    penStroke(QPointingDevice::PointerType::Pen, 0.1, 0.1);
    drawStroke();
    EXPECT_EQ(inkAt(0.3, 0.54), fullStroke);
}

TEST_F(ControlTest, APictureToTraceShowsOverTheMapAndLeavesTheTerrainAlone)
{
    QImage picture(20, 10, QImage::Format_RGB32);
    picture.fill(Qt::magenta);
    ASSERT_TRUE(picture.save(folder.filePath("map.png")));
    const auto terrain = project().terrain;
    const QImage bare = map();
    onFileDialog(folder.filePath("map.png"));
    click("loadReference");
    settle();
    const QPoint middle = bare.rect().center();
    EXPECT_NEAR(map().pixelColor(middle).green(), bare.pixelColor(middle).green() / 2.0, 3);
    EXPECT_EQ(project().terrain, terrain);
    press("T");
    EXPECT_EQ(map().pixel(middle), bare.pixel(middle));
}

TEST_F(ControlTest, TheTerrainsOwnRidgesAndValleysCanBeShown)
{
    const QImage bare = map();
    press("X");
    ASSERT_TRUE(eventually([&] { return !window.canvas().map().busy(); }));
    EXPECT_NE(map(), bare);
    press("X");
    EXPECT_EQ(map(), bare);
}

TEST_F(ControlTest, WrappingIsOneTick)
{
    click("wrap");
    EXPECT_TRUE(project().layout.wrap);
    press("Ctrl+Z");
    EXPECT_FALSE(project().layout.wrap);
}

} // namespace
} // namespace ridgeline::ui
