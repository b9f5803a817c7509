// Sculpting, pads, roads and painting in 3D, through the real window.
#include "core/grid/masks.h"
#include "core/project/project_file.h"
#include "tests/ui/editor_fixture.h"
#include "ui/canvas/canvas.h"
#include "ui/document/paths.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QLabel>
#include <QTest>
#include <QToolButton>

namespace ridgeline::ui {
namespace {

class EarthworksTest : public EditorFixture {
protected:
    const Grid<float>& heights()
    {
        settle();
        return project().result()->heights;
    }

    void clickMap(double across, double down)
    {
        QTest::mouseClick(&window.canvas(), Qt::LeftButton, {}, onCanvas(across, down));
    }

    QImage view()
    {
        EXPECT_TRUE(eventually([this] { return window.viewport().settled(); }));
        return window.viewport().picture();
    }

    /// Where the 3D view shows a place of the map.
    QPoint inView(Vec2 place)
    {
        (void)view();
        const QSize size = window.viewport().size();
        const std::optional<RenderRequest> request = window.viewport().sceneAt(size);
        if (!request)
            throw std::logic_error("the 3D view has no terrain");
        const Vec2 cell = toCells(place, heights().size());
        const QVector3D point =
            request->camera.viewProjection(size).map(request->scene.place(cell, heights().nearest(cell)));
        return {qRound((1 + point.x()) * static_cast<float>(size.width()) / 2),
                qRound((1 - point.y()) * static_cast<float>(size.height()) / 2)};
    }
};

TEST_F(EarthworksTest, AStrokeMovesTheGroundAtOnceIsOneUndoStepAndSurvivesANewSeed)
{
    const Grid<float> before = heights();
    press("1");
    QTest::qWait(1); // for the layout
    const QImage map = window.canvas().grab().toImage().copy(QRect(onCanvas(0.3, 0.45), onCanvas(0.4, 0.55)));
    const QImage picture = view();
    QTest::mousePress(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.3, 0.5));
    QTest::mouseMove(&window.canvas(), onCanvas(0.7, 0.5));
    EXPECT_NE(window.canvas().grab().toImage().copy(QRect(onCanvas(0.3, 0.45), onCanvas(0.4, 0.55))), map);
    EXPECT_NE(view(), picture);
    EXPECT_FALSE(window.document().history().canUndo());
    QTest::mouseRelease(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.7, 0.5));
    const float rise = heights()(48, 48) - before(48, 48);
    EXPECT_GT(rise, 5);
    EXPECT_LT(boundsOfChange(before, heights()).height(), 10);
    EXPECT_LT(window.document().history().bytes(), 4000);

    press("Ctrl+Z");
    EXPECT_TRUE(heights() == before);
    press("Ctrl+Y");
    press("Ctrl+R");
    const float rerolled = heights()(48, 48);
    click("earthworksEnabled");
    EXPECT_NE(heights()(48, 48), before(48, 48));
    EXPECT_NEAR(rerolled - heights()(48, 48), rise, 1e-2);
}

TEST_F(EarthworksTest, EscapePutsTheGroundBack)
{
    press("2");
    QTest::qWait(1); // for the layout
    const QImage picture = view();
    QTest::mousePress(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.3, 0.5));
    QTest::mouseMove(&window.canvas(), onCanvas(0.7, 0.5));
    EXPECT_NE(view(), picture);
    QTest::keyClick(&window.canvas(), Qt::Key_Escape);
    QTest::mouseRelease(&window.canvas(), Qt::LeftButton, {}, onCanvas(0.7, 0.5));
    EXPECT_EQ(view(), picture);
    EXPECT_FALSE(window.document().history().canUndo());
}

TEST_F(EarthworksTest, OldAndNewBrushesWorkWhereThePointerMeetsTheGroundIn3D)
{
    Orbit above;
    above.turn(0, 40);
    window.viewport().setOrbit(above);
    press("Ctrl+P");
    drag(window.viewport(), {inView({0.3F, 0.6F}), inView({0.4F, 0.6F}), inView({0.5F, 0.6F})});
    EXPECT_GT(inkAt(0.4, 0.6), 100);
    EXPECT_EQ(inkAt(0.4, 0.4), 0);

    press("4");
    QTest::qWait(1); // for the layout
    drag(window.viewport(), {inView({0.7F, 0.3F}), inView({0.75F, 0.3F})});
    ASSERT_EQ(project().earthworks.strokes.size(), 1);
    EXPECT_LT(length(project().earthworks.strokes[0]->dabs[0].place - Vec2{0.7F, 0.3F}), 0.015);

    const QPoint before = inView({0.2F, 0.2F});
    drag(window.viewport(), {{100, 100}, {180, 100}}, Qt::RightButton);
    EXPECT_NE(inView({0.2F, 0.2F}), before);
    EXPECT_EQ(project().earthworks.strokes.size(), 1);
}

TEST_F(EarthworksTest, APadIsOutlinedMovedAndRemoved)
{
    const Grid<float> before = heights();
    press("9");
    drag(window.canvas(), {onCanvas(0.2, 0.2), onCanvas(0.3, 0.3)});
    EXPECT_EQ(rangeOf(heights().cropped({20, 20, 28, 28})).span(), 0);
    drag(window.canvas(), {onCanvas(0.25, 0.25), onCanvas(0.75, 0.75)});
    EXPECT_TRUE(heights().cropped({20, 20, 28, 28}) == before.cropped({20, 20, 28, 28}));
    type("padLevel", "432\r");
    EXPECT_EQ(heights()(72, 72), 432);
    click("removePad");
    EXPECT_TRUE(heights() == before);
}

TEST_F(EarthworksTest, ARoadIsClickedEditedAndSavedWithAllElse)
{
    press("8");
    type("roadGrade", "30\r");
    clickMap(0.2, 0.3);
    EXPECT_TRUE(project().earthworks.routes.empty());
    clickMap(0.5, 0.5);
    clickMap(0.8, 0.4);
    drag(window.canvas(), {onCanvas(0.8, 0.4), onCanvas(0.8, 0.7)});
    type("roadWidth", "12\r");
    settle();
    ASSERT_EQ(project().earthworks.routes.size(), 1);
    const Road& road = project().works->roads.at(0);
    ASSERT_FALSE(road.points.empty()) << road.obstacle;
    EXPECT_EQ(std::pair(road.width, std::round(100 * road.maxGrade)), std::pair(12.0F, 30.0F));
    EXPECT_LT(length(road.points.back().place - Vec2{0.8F, 0.7F}), 0.01);
    EXPECT_TRUE(find<QLabel>("roadReading").text().startsWith("Length"));

    press("6");
    drawStroke();
    press("9");
    drag(window.canvas(), {onCanvas(0.1, 0.8), onCanvas(0.2, 0.9)});
    settle();
    onFileDialog(folder.filePath("works.ridge"));
    press("Ctrl+S");
    const Project saved = readProject(toPath(folder.filePath("works.ridge")));
    EXPECT_TRUE(saved.upToDate() && *saved.worked == *project().worked && *saved.works == *project().works);
    EXPECT_TRUE(saved.earthworks.routes == project().earthworks.routes &&
                saved.earthworks.pads == project().earthworks.pads);
    EXPECT_TRUE(*saved.earthworks.strokes.at(0) == *project().earthworks.strokes.at(0));
}

TEST_F(EarthworksTest, TheRulerMeasuresAndSteepGroundIsMarkedInBothViews)
{
    press("0");
    drag(window.canvas(), {onCanvas(0.25, 0.5), onCanvas(0.75, 0.5)});
    const double metres = find<QLabel>("rulerReading").text().section(' ', 1, 1).remove(',').toDouble();
    EXPECT_NEAR(metres / groundSizeOf(*project().terrain).x, 0.5, 0.01);
    QApplication::processEvents();
    EXPECT_LT(find<QWidget>("rulerProfile").geometry().bottom(), find<QLabel>("rulerReading").y());

    const auto rednessOf = [](const QImage& image) {
        const QColor mean = image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
        return mean.red() - mean.green();
    };
    const std::pair before(rednessOf(window.canvas().grab().toImage()), rednessOf(view()));
    type("steepAngle", "3\r");
    find<QCheckBox>("markSteep").setChecked(true);
    EXPECT_GT(rednessOf(window.canvas().grab().toImage()), before.first + 10);
    EXPECT_GT(rednessOf(view()), before.second + 10);
}

TEST_F(EarthworksTest, ThePaletteShowsTheToolsOfOneActivityAndRemembersTheLastOfEach)
{
    const auto shown = [this] {
        QStringList names;
        for (const QToolButton* button : find<QWidget>("toolBar").findChildren<QToolButton*>())
            if (button->defaultAction() != nullptr && button->isVisible())
                names << button->defaultAction()->objectName();
        return names.join(' ').toStdString();
    };
    EXPECT_EQ(shown(), "ridge valley erase");
    press("V");
    click("buildTools");
    EXPECT_EQ(shown(), "road pad ruler");
    press("W");
    EXPECT_EQ(shown(), "water land river lake");
    click("drawTools");
    EXPECT_TRUE(window.tools().holdsBrush(brushes::valley));
}

} // namespace
} // namespace ridgeline::ui
