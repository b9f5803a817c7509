// Standing in the landscape and drawing its skyline, through the real window.
#include "core/project/project_file.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"
#include "ui/panels/notice_bar.h"
#include "ui/stages/skylines/skyline_tool.h"
#include "ui/stages/skylines/stand_tool.h"
#include "ui/tools/toolbox.h"

#include <QLabel>
#include <QListWidget>
#include <QTest>

namespace ridgeline::ui {
namespace {

class SkylineTest : public EditorFixture {
protected:
    void SetUp() override
    {
        EditorFixture::SetUp();
        window.document().setLayout({{256, 256}}, "Resize");
        settle();
        press("K");
        QTest::qWait(1); // for the layout
        drag(window.canvas(), {onCanvas(0.5, 0.92), onCanvas(0.5, 0.1)});
        type("eyeHeight", "300\r");
        picture();
    }

    Viewport& view() { return window.viewport(); }
    const std::vector<Viewpoint>& views() { return project().skylines.views; }
    const StrokeReport& report(int stroke = 0) { return window.synthesiser().preview().views.at(0).strokes.at(stroke); }

    QImage picture()
    {
        settle();
        EXPECT_TRUE(eventually([&] { return view().settled(); }));
        return view().picture();
    }

    /// A peak this many pixels above the middle of the view.
    std::vector<QPoint> peak(int top = 70, int shift = 0)
    {
        std::vector<QPoint> points;
        for (int right = -120; right <= 120; right += 30)
            points.emplace_back(view().width() / 2 + right + shift, view().height() / 2 - top + std::abs(right) / 3);
        return points;
    }

    void draw(const std::vector<QPoint>& points)
    {
        drag(view(), points);
        settle();
    }
};

TEST_F(SkylineTest, TheRenderedSkylineLiesOnTheStroke)
{
    view().setLook({.sun = {0, 20}, .haze = 0, .exaggeration = 4.0F, .plants = false}); // dark hills against the light
    const QImage before = picture();
    draw(peak());
    const QImage after = picture();
    const double ratio = after.width() / static_cast<double>(view().width());
    for (int right = -110; right <= 110; right += 20) {
        const int column = view().width() / 2 + right;
        const auto x = static_cast<int>(column * ratio);
        int y = 0;
        while (y + 1 < after.height() && std::abs(qBlue(after.pixel(x, y)) - qBlue(before.pixel(x, y))) < 40)
            ++y;
        const int wanted = view().height() / 2 - 70;
        EXPECT_NEAR(y / ratio, wanted + std::abs(right) / 3.0, 1.5) << right;
    }
}

TEST_F(SkylineTest, PlantsAndTheFinerGroundHideWhileAStrokeIsDrawn)
{
    view().setLook({});
    const auto isSurrounded = [&] {
        const std::optional<RenderRequest> request = view().sceneAt(view().size());
        return request && request->scene.surroundings();
    };
    ASSERT_TRUE(eventually(isSurrounded));
    QTest::mousePress(&view(), Qt::LeftButton, {}, {50, 50});
    EXPECT_FALSE(isSurrounded());
    QTest::mouseRelease(&view(), Qt::LeftButton, {}, {50, 50});
    EXPECT_TRUE(isSurrounded());
}

TEST_F(SkylineTest, KeysWalkAndTheMouseLooksWithoutTakingUpTools)
{
    const Stance start = view().stance().value_or(Stance());
    EXPECT_NEAR(std::remainder(start.lens.heading, 360), 0, 3);
    view().setFocus();
    press("W");
    press("D");
    const Stance moved = view().stance().value_or(Stance());
    EXPECT_LT(moved.place.y, start.place.y);
    EXPECT_GT(moved.place.x, start.place.x);
    EXPECT_EQ(&window.tools().current(), &find<StandTool>());

    drag(view(), {{100, 200}, {160, 170}}, Qt::RightButton);
    turnWheel(view(), {100, 100}, 2);
    const Lens lens = view().stance().value_or(Stance()).lens;
    EXPECT_GT(std::remainder(lens.heading - start.lens.heading, 360), 5);
    EXPECT_GT(lens.pitch, 2);
    EXPECT_LT(lens.fieldOfView, start.lens.fieldOfView);
    EXPECT_TRUE(views().empty());
    press("Esc");
    EXPECT_FALSE(view().stance());
}

TEST_F(SkylineTest, TheRidgeIsForeseenWhileDrawingAndCanBeChanged)
{
    const std::vector<QPoint> points = peak();
    QTest::mousePress(&view(), Qt::LeftButton, {}, points.front());
    for (const QPoint point : points)
        QTest::mouseMove(&view(), point);
    const auto predictedPoints = [&] {
        return find<SkylineTool>().predicted().value_or(StrokeReport()).heights.size();
    };
    ASSERT_TRUE(eventually([&] { return predictedPoints() > 0 && !find<SkylineTool>().busy(); }));
    const float predicted = find<SkylineTool>().predicted().value_or(StrokeReport()).crest.distance;
    QTest::mouseRelease(&view(), Qt::LeftButton, {}, points.back());
    settle();
    const float first = report().crest.distance;
    EXPECT_EQ(first, predicted);

    const auto distanceAfter = [&](const char* button) {
        click(button);
        settle();
        return report().crest.distance;
    };
    EXPECT_GT(distanceAfter("ridgeBehind"), first);
    EXPECT_TRUE(report().matched);
    EXPECT_EQ(distanceAfter("ridgeInFront"), first);
    EXPECT_NEAR(distanceAfter("pushFarther"), 1.15 * first, 1);
    EXPECT_TRUE(find<QLabel>("strokeStatus").text().contains("new ridge"));
    EXPECT_EQ(distanceAfter("leaveToMatch"), first);

    const Ridge farthest = report().alternatives.back();
    drag(window.canvas(), {window.canvas().view().fromCell(farthest.cells[farthest.cells.size() / 2]).toPoint()});
    settle();
    EXPECT_NEAR(report().crest.distance, farthest.distance, 0.1 * farthest.distance);
}

TEST_F(SkylineTest, StrokesAreSelectedRedrawnErasedAndUndoneExactly)
{
    const auto bare = window.document().currentTerrain();
    draw(peak(90));
    const auto one = window.document().currentTerrain();
    draw(peak(45));
    ASSERT_EQ(views().size(), 1);
    EXPECT_EQ(report(0).depth, 1);
    EXPECT_EQ(report(1).depth, 0);

    draw({peak(90)[3]});
    click("redrawStroke");
    draw(peak(100, 10));
    EXPECT_EQ(views()[0].strokes.size(), 2);
    view().setFocus();
    press("Del");
    settle();
    ASSERT_EQ(views()[0].strokes.size(), 1);
    EXPECT_EQ(report().depth, 0);

    for (int step = 0; step < 3; ++step)
        press("Ctrl+Z");
    EXPECT_TRUE(*window.document().currentTerrain() == *one);
    press("Ctrl+Z");
    EXPECT_TRUE(*window.document().currentTerrain() == *bare);
}

TEST_F(SkylineTest, ViewsAreListedSavedAndReturnedToAndShowBeforeAndAfter)
{
    const QImage before = picture();
    draw(peak());
    const QImage after = picture();
    click("showBefore");
    EXPECT_EQ(picture(), before);
    click("showBefore");
    EXPECT_EQ(picture(), after);

    const auto file = toPath(folder.filePath("work.ridge"));
    writeProject(project(), file);
    const auto saved = window.document().currentTerrain();
    view().setOrbit({});
    window.document().reset(readProject(file), {file});
    settle();
    EXPECT_TRUE(*window.document().currentTerrain() == *saved);
    EXPECT_GT(report().metShare, 0.9);

    auto& list = find<QListWidget>("views");
    ASSERT_TRUE(eventually([&] { return list.count() == 1 && !list.item(0)->icon().isNull(); }));
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
    EXPECT_EQ(view().stance(), views()[0].stance);
    view().setOrbit({});
    drag(window.canvas(), {window.canvas().view().fromPlace(views()[0].stance.place).toPoint() - QPoint(0, 10)});
    EXPECT_EQ(view().stance(), views()[0].stance);

    onFileDialog(folder.filePath("views.json"));
    find<QAction>("exportViews").trigger();
    settle();
    const std::vector<SkylineStroke> strokes = views()[0].strokes;
    click("removeView");
    EXPECT_TRUE(views().empty());
    onFileDialog(folder.filePath("views.json"));
    find<QAction>("importViews").trigger();
    settle();
    EXPECT_EQ(views().at(0).strokes, strokes);
}

TEST_F(SkylineTest, APictureHangsInTheViewAndAStrokeThatIsLeftOutIsExplained)
{
    QImage photograph(16, 9, QImage::Format_RGB32);
    photograph.fill(Qt::red);
    ASSERT_TRUE(photograph.save(folder.filePath("photo.png")));
    onFileDialog(folder.filePath("photo.png"));
    click("viewPicture");
    const QImage bare = picture();
    const QPoint middle = bare.rect().center();
    EXPECT_NEAR(view().grab().toImage().pixelColor(middle).blue(), bare.pixelColor(middle).blue() / 2.0, 3);

    draw({{300, 100}, {300, 150}});
    EXPECT_TRUE(window.notices().message().startsWith("View 1, stroke 1 is left out"));
}

} // namespace
} // namespace ridgeline::ui
