#include "ui/canvas/canvas.h"

#include "core/grid/parallel.h"
#include "tests/ui/editor_fixture.h"
#include "ui/canvas/map_captions.h"
#include "ui/tools/toolbox.h"

#include <QTest>

namespace ridgeline::ui {
namespace {

using CanvasTest = EditorFixture;

/// The middle of the pixels that differ between two pictures, in device-independent pixels.
QPointF centreOfChange(const QImage& before, const QImage& after)
{
    QPointF sum;
    int count = 0;
    for (int y = 0; y < before.height(); ++y)
        for (int x = 0; x < before.width(); ++x)
            if (before.pixel(x, y) != after.pixel(x, y)) {
                sum += QPointF(x + 0.5, y + 0.5);
                ++count;
            }
    return sum / std::max(count, 1) / before.devicePixelRatio();
}

TEST_F(CanvasTest, AStrokeIsOneUndoStepAndRemakesTheTerrain)
{
    const auto before = window.document().currentTerrain();
    drawStroke();
    EXPECT_EQ(inkAt(0.2, 0.5), fullStroke);
    EXPECT_EQ(inkAt(0.8, 0.5), fullStroke);
    EXPECT_EQ(inkAt(0.5, 0.4), 0);
    settle();
    EXPECT_NE(window.document().currentTerrain(), before);

    press("Ctrl+Z");
    settle();
    EXPECT_EQ(inkAt(0.5, 0.5), 0);
    EXPECT_FALSE(window.document().history().canUndo());
    EXPECT_EQ(*window.document().currentTerrain(), *before);
    press("Ctrl+Shift+Z");
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);
}

TEST_F(CanvasTest, TheRerollBrushChangesOnlyGroundNearItAndRedoBringsThatBack)
{
    const HeightField before = *project().terrain;
    press("D");
    drawStroke();
    settle();
    const HeightField after = *project().terrain;
    EXPECT_NE(after.heights(48, 48), before.heights(48, 48));
    EXPECT_EQ(after.heights.cropped({0, 0, 96, 30}), before.heights.cropped({0, 0, 96, 30}));
    EXPECT_EQ(window.document().shown(&Project::locks), Sketch(project().locks->size()));

    press("Ctrl+Z");
    EXPECT_TRUE(*window.document().currentTerrain() == before);
    press("Ctrl+Y");
    EXPECT_TRUE(*window.document().currentTerrain() == after);
}

TEST_F(CanvasTest, LockedGroundOutlastsANewSeedUntilItIsUnlocked)
{
    const HeightField before = *project().terrain;
    press("L");
    drawStroke();
    EXPECT_EQ(window.synthesiser().state(), Synthesiser::State::Done);
    press("Ctrl+R");
    settle();
    EXPECT_EQ(project().terrain->heights(48, 48), before.heights(48, 48));
    EXPECT_NE(project().terrain->heights(48, 10), before.heights(48, 10));

    press("U");
    press("]");
    press("]");
    drawStroke();
    press("Ctrl+G");
    settle();
    EXPECT_TRUE(*project().terrain == Pipeline().run(project()));
}

TEST_F(CanvasTest, KeysChooseTheBrushAndItsSize)
{
    press("V");
    drawStroke();
    EXPECT_EQ(inkAt(0.5, 0.5), -fullStroke);
    const int size = window.tools().brush().size();
    press("E");
    press("]");
    EXPECT_GT(window.tools().brush().size(), size);
    drag(window.canvas(), {onCanvas(0.5, 0.3), onCanvas(0.5, 0.7)});
    EXPECT_EQ(inkAt(0.5, 0.5), 0);
    EXPECT_EQ(inkAt(0.3, 0.5), -fullStroke);
}

TEST_F(CanvasTest, PaintAndOutlineAppearUnderThePointer)
{
    Canvas& canvas = window.canvas();
    window.document().setLayout({.size = {128, 64}}, "Resize");
    settle();
    turnWheel(canvas, onCanvas(0.3, 0.6), 4);
    const QPoint pointer(251, 263);
    const auto aboveCaptions = [&] {
        return canvas.grab({0, 0, canvas.width(), captionStrip(canvas.rect()).top() - 1}).toImage();
    };
    QEvent leave(QEvent::Leave); // the screen's own pointer may rest on the canvas
    QApplication::sendEvent(&canvas, &leave);
    const QImage bare = aboveCaptions();
    QTest::mouseMove(window.windowHandle(), canvas.mapTo(&window, pointer));
    const QImage outlined = aboveCaptions();
    EXPECT_LT(QLineF(centreOfChange(bare, outlined), pointer).length(), 0.75);

    drag(canvas, {pointer});
    EXPECT_LT(QLineF(centreOfChange(outlined, aboveCaptions()), pointer).length(), 0.75);
}

TEST_F(CanvasTest, ZoomKeepsTheGroundUnderThePointer)
{
    const MapView& view = window.canvas().view();
    const QRectF fitted = view.mapRect();
    const QPoint pointer = onCanvas(0.7, 0.2);
    const Vec2 ground = view.toCell(pointer);
    turnWheel(window.canvas(), pointer, 5);
    EXPECT_GT(view.mapRect().width(), 2 * fitted.width());
    EXPECT_LT(length(view.toCell(pointer) - ground), 1e-3);
    press("F");
    EXPECT_EQ(view.mapRect(), fitted);
}

TEST_F(CanvasTest, TheMiddleButtonAndSpacePanWithoutPainting)
{
    Canvas& canvas = window.canvas();
    const QRectF fitted = canvas.view().mapRect();
    drag(canvas, {{100, 200}, {130, 210}}, Qt::MiddleButton);
    QTest::keyPress(&canvas, Qt::Key_Space);
    drag(canvas, {{100, 200}, {105, 250}});
    QTest::keyRelease(&canvas, Qt::Key_Space);
    EXPECT_EQ(canvas.view().mapRect(), fitted.translated(35, 60));
    EXPECT_FALSE(window.document().history().canUndo());
}

TEST_F(CanvasTest, EscapeGivesUpAStrokeAndLeavesSynthesisRunning)
{
    press("Ctrl+R");
    QTest::mousePress(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.5, 0.5));
    EXPECT_NE(window.document().shown(&Project::sketch), *project().sketch);
    press("Esc");
    QTest::mouseRelease(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.5, 0.5));
    EXPECT_EQ(window.document().shown(&Project::sketch), Sketch(project().sketch->size()));
    EXPECT_NE(window.synthesiser().state(), Synthesiser::State::Stopped);
}

TEST_F(CanvasTest, TellsThePlaceAndHeightUnderThePointerAndDrawsContours)
{
    // 10 km square, rising by 10 m in each 100 m to the east.
    const HeightField ramp{tabulate({100, 100}, [](int x, int) { return 10 * (static_cast<float>(x) + 0.5F); }), 100};
    Project sloping = smallProject();
    sloping.layout.size = ramp.heights.size();
    sloping.terrain = std::make_shared<const HeightField>(ramp);
    window.document().reset(sloping);
    settle();
    QTest::mouseMove(window.windowHandle(), window.canvas().mapTo(&window, onCanvas(0.3, 0.2)));
    const QStringList words = window.canvas().readout().split(' ', Qt::SkipEmptyParts);
    ASSERT_EQ(words.size(), 9);
    EXPECT_NEAR(words[0].toDouble(), 3, 0.03);
    EXPECT_NEAR(words[3].toDouble(), 8, 0.03);
    EXPECT_NEAR(words[7].toDouble(), 300, 3);

    const QImage plain = window.canvas().grab().toImage();
    press("O");
    const QImage lined = window.canvas().grab().toImage();
    const auto darkened = [&](double across) {
        const QRect around(onCanvas(across, 0.6) * plain.devicePixelRatio() - QPoint(2, 2), QSize(5, 5));
        return plain.copy(around) != lined.copy(around);
    };
    EXPECT_TRUE(darkened(0.5));
    EXPECT_FALSE(darkened(0.525));
}

TEST_F(CanvasTest, StrokesCanBeHidden)
{
    drawStroke();
    settle();
    const QImage shown = window.canvas().grab().toImage();
    press("H");
    EXPECT_LT(QLineF(centreOfChange(shown, window.canvas().grab().toImage()), onCanvas(0.5, 0.5)).length(), 2);
    press("H");
    EXPECT_EQ(window.canvas().grab().toImage(), shown);
}

} // namespace
} // namespace ridgeline::ui
