#include "ui/viewport/viewport.h"

#include "core/grid/parallel.h"
#include "tests/support/terrains.h"
#include "tests/ui/editor_fixture.h"
#include "ui/render/graphics.h"
#include "ui/viewport/walk.h"

#include <QOpenGLContext>
#include <QSlider>
#include <QTest>

namespace ridgeline::ui {
namespace {

class ViewportTest : public EditorFixture {
protected:
    void SetUp() override
    {
        EditorFixture::SetUp();
        window.viewport().setLook({});
    }

    [[nodiscard]] QImage picture()
    {
        EXPECT_TRUE(eventually([this] { return window.viewport().settled(); }));
        EXPECT_EQ(window.viewport().renderError().toStdString(), "");
        return window.viewport().grab().toImage();
    }
};

TEST_F(ViewportTest, ShowsLandUnderASkyOnEveryPixelOfTheScreen)
{
    const QImage view = picture();
    EXPECT_EQ(window.viewport().picture().size(), view.size());
    const QColor sky = view.pixelColor(view.width() / 2, 2);
    const QColor land = view.pixelColor(view.rect().center());
    EXPECT_GT(sky.blue(), sky.red());
    EXPECT_GT(sky.blue(), land.blue() + 30);
}

TEST_F(ViewportTest, OrbitPanAndZoomMoveTheCameraAndResetBringsItBack)
{
    const QImage home = picture();
    Viewport& viewport = window.viewport();
    const std::array<std::function<void()>, 3> moves{[&] {
                                                         drag(viewport, {{100, 100}, {160, 120}});
                                                     },
                                                     [&] {
                                                         drag(viewport, {{100, 100}, {160, 120}}, Qt::MiddleButton);
                                                     },
                                                     [&] {
                                                         turnWheel(viewport, {100, 100}, 3);
                                                     }};
    for (const auto& move : moves) {
        move();
        EXPECT_NE(picture(), home);
        press("C");
        EXPECT_EQ(picture(), home);
    }
}

TEST_F(ViewportTest, TheSunMovesByDragAndBySliderWithoutTouchingTheDocument)
{
    const QImage before = picture();
    drag(window.viewport(), {{100, 100}, {200, 100}}, Qt::LeftButton, Qt::ControlModifier);
    EXPECT_NEAR(window.viewport().look().sun.azimuth, Sun().azimuth + 30, 0.01);
    EXPECT_EQ(find<QSlider>("sunAzimuth").value(), qRound(100 * (Sun().azimuth + 30)));
    QTest::keyClick(&find<QSlider>("sunElevation"), Qt::Key_Home);
    EXPECT_EQ(window.viewport().look().sun.elevation, Look::lowestSun);
    EXPECT_NE(picture(), before);
    EXPECT_FALSE(window.document().history().canUndo());
}

/// A renderer on this thread.
class RendererTest : public ::testing::Test {
protected:
    static Scene sceneOf(HeightField field, const Look& look, const Biome& biome = {})
    {
        const auto terrain = std::make_shared<const HeightField>(std::move(field));
        return {std::make_shared<const TerrainModel>(surface::SurfaceInputs{.terrain = terrain, .design = {{biome}}},
                                                     chooseDisplaySettings(*terrain)),
                look};
    }

    DrawingSurface surface;
    Graphics renderer{surface};
};

TEST_F(RendererTest, LeavesNoCracksBetweenLevelsOfDetail)
{
    const Scene scene = sceneOf(testing::simulatedHills({700, 600}, 1), {.exaggeration = 4.0F});
    for (const int budget : {8, 20, 50}) {
        // Only land is in this view, so a pixel left at the far plane is a hole.
        const Camera camera{{0.05F, -0.3F, 0.42F}, 0, -65, 45};
        (void)renderer.render(scene, camera, {400, 400}, {.tileBudget = budget});
        const Grid<float> depth = renderer.depths();
        EXPECT_GT(rangeOf(depth).min, 0);
        EXPECT_EQ(std::ranges::count(depth, 1.0F), 0) << budget;
    }
}

TEST_F(RendererTest, PutsNorthUpAndEastRightWithShadowsAwayFromTheSun)
{
    // A tower in the north-east, seen from straight above, with the sun in the east.
    const auto tower = [](int x, int y) { return std::abs(x - 96) < 8 && std::abs(y - 32) < 8 ? 150.0F : 0.0F; };
    const Scene scene = sceneOf({tabulate({129, 129}, tower), 10}, {.sun = {90, 20}, .haze = 0, .exaggeration = 1.0F});
    const QImage view = renderer.render(scene, {{0, 0, 5}, 0, -90, 11.42F, 1}, {128, 128}, {}).image;
    const auto brightness = [&](int x, int y) { return qGray(view.pixel(x, y)); };
    for (const QPoint lit : {QPoint(72, 96), QPoint(30, 32), QPoint(122, 32)})
        EXPECT_LT(brightness(72, 32), brightness(lit.x(), lit.y()) - 15);
}

/// The mean difference between the bytes of two pictures of one size.
double differenceOf(const QImage& one, const QImage& other)
{
    double sum = 0;
    for (qsizetype byte = 0; byte < one.sizeInBytes(); ++byte)
        sum += std::abs(one.constBits()[byte] - other.constBits()[byte]);
    return sum / static_cast<double>(one.sizeInBytes());
}

TEST_F(RendererTest, TheGroundAtAWalkersFeetIsSharpAndWhole)
{
    const Scene bare = sceneOf(testing::simulatedHills({128, 128}, 1), {.exaggeration = 1.0F, .plants = false});
    const QSize size(240, 160);
    const Camera camera = cameraOf({{0.4F, 0.55F}, personsEyeHeight, {.pitch = -58}}, bare, size);
    const Scene scene(
        bare.model(), bare.look(),
        std::make_shared<const scenery::Surroundings>(bare.model()->land.surroundingsOf(bare.focusOf(camera))));
    const QImage picture = renderer.render(scene, camera, size, {1, 300, true}).image;
    EXPECT_EQ(std::ranges::count(renderer.depths(), 1.0F), 0);
    // A blur of the 30 m cells would hardly differ from itself two pixels on.
    EXPECT_GT(differenceOf(picture.copy(0, 0, 238, 160), picture.copy(2, 0, 238, 160)), 3);
}

TEST_F(RendererTest, APictureInStripsIsTheSameAsInOnePiece)
{
    const Scene scene = sceneOf(testing::simulatedHills({128, 128}, 1), {.shading = Shading::Grey});
    const Camera camera = Orbit().camera(scene, {400, 300});
    const QImage whole = renderer.render(scene, camera, {2000, 1500}, {1, 40}).image;
    const QImage inStrips = renderer.render(scene, camera, {4400, 3300}, {1, 40}).image;
    const auto small = [](const QImage& image) {
        return image.scaled(400, 300, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    };
    ASSERT_EQ(inStrips.size(), QSize(4400, 3300));
    EXPECT_LT(differenceOf(small(whole), small(inStrips)), 0.5);
}

TEST_F(RendererTest, ALostContextIsMadeAgain)
{
    const Scene scene = sceneOf(testing::simulatedHills({64, 64}, 1), {});
    const Camera camera = Orbit().camera(scene, {80, 60});
    const QImage before = renderer.render(scene, camera, {80, 60}, {}).image;
    // Creating it anew throws away the driver's context with all its objects.
    ASSERT_TRUE(QOpenGLContext::currentContext()->create());
    EXPECT_EQ(renderer.render(scene, camera, {80, 60}, {}).image, before);
}

TEST_F(RendererTest, TheOrbitNeverPutsTheEyeInTheGround)
{
    const Scene scene = sceneOf(testing::simulatedHills({128, 128}, 1), {.exaggeration = greatestExaggeration});
    Orbit orbit;
    for (int step = 0; step < 200; ++step) {
        orbit.turn(37, -5);
        orbit.zoom(1.03F);
        const QVector3D eye = orbit.camera(scene, {400, 300}).eye;
        ASSERT_GT(eye.z(), scene.groundLevel(eye.x(), eye.y())) << step;
    }
}

using WithoutOpenGl = EditorFixture;

TEST_F(WithoutOpenGl, TheViewportSaysWhyAndTheCanvasStillWorks)
{
    if (!qEnvironmentVariableIsSet("RIDGELINE_TEST_NO_OPENGL"))
        GTEST_SKIP() << "ctest runs this on displays that lack OpenGL 3.3";
    EXPECT_TRUE(window.viewport().renderError().contains("needs OpenGL 3.3"));
    const QImage view = window.viewport().grab().toImage();
    QImage blank = view;
    blank.fill(view.pixel(0, 0));
    EXPECT_NE(view, blank);

    drawStroke();
    settle();
    EXPECT_EQ(inkAt(0.5, 0.5), fullStroke);
    EXPECT_NE(window.document().currentTerrain(), nullptr);
}

} // namespace
} // namespace ridgeline::ui
