#include "core/grid/masks.h"
#include "tests/ui/editor_fixture.h"
#include "ui/canvas/canvas.h"

#include <QFile>
#include <QLabel>
#include <QTest>

namespace ridgeline::ui {
namespace {

class RiverTest : public EditorFixture {
protected:
    void dragOnMap(std::initializer_list<QPointF> places)
    {
        std::vector<QPoint> points;
        for (const QPointF place : places)
            points.push_back(onCanvas(place.x(), place.y()));
        drag(window.canvas(), points);
        settle();
    }

    void enter(const char* field, const QString& text)
    {
        type(field, text);
        QTest::keyClick(&find<QWidget>(field), Qt::Key_Return);
        settle();
    }

    [[nodiscard]] const Preview& preview() { return window.synthesiser().preview(); }
    [[nodiscard]] const DrainageSettings& settings() { return project().drainage; }
};

TEST_F(RiverTest, TheMapShowsMoreRiversOnWetterLand)
{
    const auto bluePixels = [this] {
        const QImage picture = window.canvas().grab().toImage();
        int count = 0;
        for (int y = 0; y < picture.height(); ++y)
            for (int x = 0; x < picture.width(); ++x)
                count += qBlue(picture.pixel(x, y)) > qRed(picture.pixel(x, y)) + 70 ? 1 : 0;
        return count;
    };
    press("Q");
    const int usual = bluePixels();
    EXPECT_GT(usual, 200);
    enter("wetness", "1");
    EXPECT_GT(bluePixels(), 1.5 * usual);
    enter("wetness", "0");
    EXPECT_EQ(bluePixels(), 0);
    press("Ctrl+Z");
    press("Ctrl+Z");
    settle();
    EXPECT_EQ(bluePixels(), usual);
}

TEST_F(RiverTest, ARiverIsDrawnMovedAndUndone)
{
    const HeightField plain = *project().result();
    press("Q");
    dragOnMap({{0.1, 0.5}, {0.3, 0.4}, {0.5, 0.3}, {0.9, 0.5}});
    ASSERT_EQ(settings().rivers.size(), 1);
    ASSERT_EQ(settings().rivers[0].places.size(), 3);
    const HeightField drawn = *project().result();
    EXPECT_NE(drawn, plain);
    EXPECT_EQ(preview().rivers, project().rivers);

    dragOnMap({{0.5, 0.3}, {0.5, 0.45}, {0.5, 0.5}});
    EXPECT_NEAR(settings().rivers[0].places.at(1).y, 0.5, 0.01);
    dragOnMap({{0.7, 0.5}, {0.7, 0.7}});
    ASSERT_EQ(settings().rivers[0].places.size(), 4);
    EXPECT_NEAR(settings().rivers[0].places[2].y, 0.7, 0.01);
    press("Del");
    EXPECT_EQ(settings().rivers.at(0).places.size(), 3);
    enter("riverWidth", "40");
    EXPECT_EQ(settings().rivers[0].width, 40);
    click("removeRiver");
    settle();
    EXPECT_EQ(*project().result(), plain);

    for (int step = 0; step < 5; ++step)
        press("Ctrl+Z");
    settle();
    EXPECT_EQ(*project().result(), drawn);
    EXPECT_EQ(preview().rivers, project().rivers);
}

TEST_F(RiverTest, AClickInAValleyMakesALakeAndADragRaisesIt)
{
    const std::shared_ptr<const RiverNetwork> found = preview().rivers;
    const auto fromMiddle = [&](const Reach& reach) {
        return length(toPlace(reach.points.back().cell, found->map) - Vec2{0.5F, 0.5F});
    };
    const Vec2 place = toPlace(std::ranges::min(found->reaches, {}, fromMiddle).points.back().cell, found->map);
    const int dry = countMarked(*preview().water);
    press("Shift+Q");
    dragOnMap({{place.x, place.y}});
    ASSERT_EQ(settings().lakes.size(), 1);
    const int wet = countMarked(*preview().water);
    EXPECT_GT(wet, dry) << find<QLabel>("riverNotes").text().toStdString();

    const Grid<float>& heights = project().terrain->heights;
    const Vec2 summit = toPlace(
        heights.positionOf(static_cast<int>(std::max_element(heights.begin(), heights.end()) - heights.begin())),
        heights.size());
    const float depth = settings().lakes[0].depth;
    dragOnMap({{place.x, place.y}, {summit.x, summit.y}});
    ASSERT_EQ(settings().lakes.size(), 1);
    EXPECT_GT(settings().lakes[0].depth, depth);
    EXPECT_TRUE(find<QLabel>("riverNotes").text().startsWith("Lake 1 is only"));
    press("Del");
    settle();
    EXPECT_EQ(countMarked(*preview().water), dry);
}

TEST_F(RiverTest, RiversAreImportedFromGeoJson)
{
    QFile file(folder.filePath("lines.geojson"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(R"({"type": "LineString", "coordinates": [[0, 0], [2000, 1500]]})");
    file.close();
    press("Q");
    onFileDialog(file.fileName());
    click("riversFromFile");
    settle();
    ASSERT_EQ(settings().rivers.size(), 1);
    EXPECT_EQ(settings().rivers[0].places.front(), (Vec2{0, 1}));
}

} // namespace
} // namespace ridgeline::ui
