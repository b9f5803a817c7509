// Regions, water, stamps, pins and wrapping, through the pipeline: in a new terrain, and as edits of one.
#include "core/analysis/drainage.h"
#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/grid/statistics.h"
#include "core/project/brush.h"
#include "core/project/edits.h"
#include "core/project/pending.h"
#include "core/project/pipeline.h"
#include "core/project/sample.h"
#include "core/synthesis/controls/water.h"
#include "tests/support/files.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::HasSubstr;

Style simulatedStyle(std::uint64_t seed, float times = 1, float above = 0, double cellSize = 30)
{
    const Grid<float> heights =
        mapCells([&](float height) { return times * height + above; }, simulatedHills({256, 256}, seed).heights);
    return {.name = "simulated",
            .file = "simulated",
            .survey = std::make_shared<const Elevation>(Elevation{{heights, cellSize}})};
}

/// The rises from each cell of an area to the next east, or to the next south.
Grid<float> steps(const Grid<float>& heights, Rect area, int east = 1)
{
    return tabulate({area.width(), area.height()}, [&](int x, int y) {
        return std::abs(heights(area.left + x + east, area.top + y + 1 - east) - heights(area.left + x, area.top + y));
    });
}

/// A simulated cone with a notch on its north side, 300 m high and 1920 m across.
Stamp cone(Vec2 place, float size, float turn = 0)
{
    const auto height = [](int x, int y) {
        const Vec2 offset = cellCentre(x, y) - Vec2{31.5F, 31.5F};
        return 5000 + 300 * (1 - length(offset) / 32) - 120 * smoothstep(7, 0, length(offset - Vec2{0, -12}));
    };
    return {"cone", std::make_shared<const HeightField>(HeightField{tabulate({64, 64}, height), 30}), place, size,
            turn};
}

class Controls : public ::testing::Test {
protected:
    static constexpr Size size{512, 384};

    Controls()
    {
        for (const Layer layer : allLayers)
            project.*layer = std::make_shared<const Sketch>(size);
    }

    /// Makes an edit as the editor does, and brings the terrain up to date.
    const Grid<float>& edit(const std::function<void()>& how = [] {})
    {
        before = project;
        how();
        project.pending = pendingAfter(before, project);
        project.terrain = std::make_shared<const HeightField>(pipeline.update(project));
        project.pending = {};
        return heights();
    }

    void draw(Brush brush, Vec2 from, Vec2 to)
    {
        BrushStroke stroke(project.*brush.layer(), project.layout.size, brush, {from});
        stroke.extend({to});
        stroke.finish();
        project.*brush.layer() = std::make_shared<const Sketch>(stroke.painted());
    }

    void drawSeaAndLake()
    {
        draw({BrushKind::Water, 90}, {0, -99}, {0, 500});
        draw({BrushKind::Water, 34}, {330, 120}, {380, 130});
    }

    [[nodiscard]] const Grid<float>& heights() const { return project.terrain->heights; }
    [[nodiscard]] Mask water() const { return findWater(heights(), *project.water); }
    [[nodiscard]] Rect changed() const
    {
        return boundsOfMarked(maskOf(std::not_equal_to<>(), heights(), before.terrain->heights));
    }
    [[nodiscard]] Pin pin(int x, int y, float height) const
    {
        return {toPlace(cellCentre(x, y), project.layout.size), height};
    }

    /// The share of the map where water would stand more than 5 m deep, before it ran into the sea, a lake or off the
    /// map.
    [[nodiscard]] float undrained() const
    {
        Grid<FlowRole> roles = openEdges(heights().size());
        const Mask wet = water();
        for (int cell = 0; cell < wet.count(); ++cell)
            roles[cell] = wet[cell] ? FlowRole::Outlet : roles[cell];
        return meanMagnitude(asNumbers(maskOf([](float level, float ground) { return level > ground + 5; },
                                              waterLevels(heights(), routeFlow(heights(), roles)), heights())));
    }

    void expectLandAboveItsWater() const
    {
        const Mask wet = water();
        for (int y = 0; y < wet.height(); ++y)
            for (int x = 0; x < wet.width(); ++x)
                for (const auto& [dx, dy] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}})
                    if (wet(x, y)) {
                        const float rise = heights().clamped(x + dx, y + dy) - heights()(x, y);
                        ASSERT_TRUE(wet.clamped(x + dx, y + dy) ? rise == 0 : rise > 0 && rise < 60)
                            << x << ", " << y << ": " << rise;
                    }
    }

    Pipeline pipeline;
    Project project{.styles = {simulatedStyle(1)}, .layout = {size}};
    Project before;
};

TEST_F(Controls, StylesKeepTheirOwnSlopesAndMeetWithoutAStepWhateverTheirCellsAndHeights)
{
    // A third as steep, on cells a tenth the size, and 4000 m higher up.
    project.styles.push_back(simulatedStyle(2, 1.0F / 30, 4000, 3));
    draw({BrushKind::Region, 256, 1}, {512, -300}, {512, 700});
    edit();
    EXPECT_EQ(project.terrain->cellSize, 30);
    const float usual = meanMagnitude(steps(project.styles[0].survey->terrain.heights, {0, 0, 255, 255}));
    EXPECT_NEAR(meanMagnitude(steps(heights(), {0, 0, 200, 383})) / usual, 1, 0.2);
    EXPECT_NEAR(meanMagnitude(steps(heights(), {312, 0, 511, 383})) / usual, 1.0 / 3, 0.08);
    for (int x = 200; x < 312; ++x)
        EXPECT_LT(meanMagnitude(steps(heights(), {x, 0, x + 1, 383})), 1.4F * usual) << "column " << x;
    EXPECT_LT(undrained(), 0.002F);
}

TEST_F(Controls, ReliefScaleAndCropShapeAStyle)
{
    const Rect all{0, 0, 511, 383};
    const auto bends = [&] { return meanMagnitude(steps(steps(heights(), all), all.grown(-1))); };
    const float slope = meanMagnitude(steps(edit(), all));
    const float plainBends = bends();
    EXPECT_NEAR(meanMagnitude(steps(edit([&] { project.styles[0].settings.relief = 2; }), all)) / slope, 2, 0.02);
    EXPECT_NEAR(meanMagnitude(steps(edit([&] { project.styles[0].settings = {.scale = 2}; }), all)) / slope, 1, 0.25);
    EXPECT_LT(bends(), 0.75F * plainBends);

    Elevation halved = *project.styles[0].survey;
    halved.terrain.heights.paste(simulatedStyle(1, 0.1F).survey->terrain.heights.cropped({128, 0, 256, 256}), 128, 0);
    edit([&] {
        project.styles = {{.survey = std::make_shared<const Elevation>(halved), .settings = {{130, 0, 999, 999}}}};
    });
    EXPECT_NEAR(meanMagnitude(steps(heights(), all)) / slope, 0.1, 0.03);
    EXPECT_THAT(errorFrom([&] { edit([&] {
                                    project.styles[0].settings.crop = {240, 0, 300, 99};
                                }); }),
                HasSubstr("at least 32x32"));
}

TEST_F(Controls, AChangeToOneStyleLeavesTheOthersGround)
{
    project.styles.push_back(simulatedStyle(2));
    edit();
    edit([&] { draw({BrushKind::Region, 50, 1}, {450, 60}, {450, 100}); });
    EXPECT_GT(changed().left, 300);
    edit([&] { project.styles[1].settings.relief = 0.3F; });
    EXPECT_GT(changed().left, 300);
    edit([&] { project.styles.push_back(simulatedStyle(3)); });
    EXPECT_TRUE(changed().empty());
    edit([&] { removeStyle(project, 1); });
    EXPECT_GT(changed().left, 300);
    EXPECT_EQ(*project.regions, Regions(size));
}

TEST_F(Controls, WaterIsLevelAndHeldByLandThatDrainsIntoIt)
{
    drawSeaAndLake();
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        edit([&] { project.layout.seed = seed; });
        EXPECT_EQ(heights().cropped({0, 0, 70, 384}), Grid<float>({70, 384}, 0));
        EXPECT_EQ(rangeOf(heights()).min, 0);
        EXPECT_EQ(rangeOf(heights().cropped({325, 115, 385, 135})).span(), 0);
        EXPECT_GT(heights()(350, 125), 0);
        expectLandAboveItsWater();
        EXPECT_LT(undrained(), 0.002F);
    }
}

TEST_F(Controls, AShoreStraysFromThePaintByNoMoreThanItsPlay)
{
    drawSeaAndLake();
    const auto shoreColumns = [&] {
        const Mask wet = water();
        return rangeOf(tabulate({1, size.height}, [&](int, int y) {
            return static_cast<float>(countMarked(wet.cropped({0, y, 200, y + 1})));
        }));
    };
    edit();
    EXPECT_GT(shoreColumns().span(), 8);
    EXPECT_GT(shoreColumns().min, 90 - 14); // 20 cells, less in proportion on a small map
    EXPECT_LT(shoreColumns().max, 90 + 15);
    edit([&] { project.layout.shorePlay = 0; });
    EXPECT_EQ(water(), maskOf(isWet, *project.water));
}

TEST_F(Controls, WaterPaintedBitByBitStaysOneLevelAndChangesOnlyItsSurroundings)
{
    edit();
    edit([&] { draw({BrushKind::Water, 25}, {90, 90}, {110, 100}); });
    EXPECT_LT(changed().right, 230);
    const float level = heights()(90, 90);
    edit([&] { draw({BrushKind::Water, 25}, {110, 100}, {220, 130}); });
    edit([&] { draw({BrushKind::Ridge, 6}, {150, 190}, {260, 200}); });
    EXPECT_EQ(heights()(90, 90), level);
    EXPECT_EQ(heights()(220, 130), level);

    edit([&] { draw({BrushKind::Water, 25}, {380, 100}, {440, 300}); });
    const float other = heights()(440, 300);
    ASSERT_NE(other, level);
    edit([&] { draw({BrushKind::Water, 20}, {220, 130}, {380, 100}); });
    EXPECT_EQ(heights()(90, 90), std::min(level, other));
    EXPECT_EQ(heights()(440, 300), std::min(level, other));
    expectLandAboveItsWater();

    edit([&] { project.water = std::make_shared<const Sketch>(size); });
    EXPECT_GT(rangeOf(heights().cropped({80, 80, 110, 110})).span(), 5);
}

TEST_F(Controls, AStampKeepsItsShapeAsItIsMovedTurnedAndScaled)
{
    edit();
    // Twice its true size, so twice as high, with its notch turned from the north to the east.
    for (const bool local : {true, false}) {
        edit([&] {
            project.stamps = {cone(toPlace({local ? 150.0F : 300.0F, 200}, size), 128.0F / 512, 90)};
            project.layout.seed += local ? 0 : 1;
        });
        const int x = local ? 150 : 300;
        EXPECT_NEAR(heights()(x - 10, 200) - heights()(x - 42, 200), 300, 0.5);
        EXPECT_NEAR(heights()(x - 24, 200) - heights()(x + 24, 200), 240, 6);
        EXPECT_NEAR(heights()(x, 176), heights()(x, 224), 0.5);
        EXPECT_LT(rangeOf(steps(heights(), {x - 100, 100, x + 100, 300})).max, 45) << "a step at its rim";
    }
    const Grid<float> standing = heights().cropped({270, 170, 330, 230});
    edit([&] { draw({BrushKind::Valley, 5}, {170, 150}, {170, 250}); });
    EXPECT_GT(changed().right, 215);
    EXPECT_EQ(heights().cropped({270, 170, 330, 230}), standing);
    edit([&] { project.stamps.clear(); });
    EXPECT_GT(std::abs(heights()(276, 200) - heights()(324, 200) - 240), 20);
}

TEST_F(Controls, PinsAreMetWithinAMetreWithoutASpike)
{
    drawSeaAndLake();
    const float steepest = rangeOf(steps(edit(), {0, 0, 511, 383})).max;
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        const Random random(seed);
        edit([&] {
            project.layout.seed += seed % 2; // a new terrain and an edit by turns
            project.pins = {pin(250, 300, 300 + 700 * random.at(1).uniform()),
                            pin(450, 280, 20 + 300 * random.at(2).uniform()), pin(511, 0, 400)};
            project.pins.push_back(pin(256, 303, project.pins[0].height - 40));
        });
        for (const Pin& each : project.pins) {
            const int cell = cellAt(each.place, size);
            EXPECT_NEAR(heights()[cell], each.height, 1);
            const Rect around =
                Rect{cell % 512, cell / 512, cell % 512, cell / 512}.grown(8).intersected({0, 0, 511, 383});
            EXPECT_LT(rangeOf(steps(heights(), around)).max, steepest) << "seed " << seed;
        }
        expectLandAboveItsWater();
    }
    edit([&] { draw({BrushKind::Ridge, 6}, {200, 250}, {300, 330}); });
    EXPECT_TRUE(std::ranges::all_of(project.pins, [&](const Pin& each) { return meets(*project.terrain, each); }));
}

TEST_F(Controls, APinMovesOnlyTheGroundAroundItAndLetsItGoAgain)
{
    const Grid<float> original = edit();
    edit([&] { project.pins = {pinAt({0.25F, 0.5F}, project)}; });
    EXPECT_LT(largestDifference(heights(), original), 1);
    edit([&] { project.pins[0].height += 150; });
    EXPECT_LT(changed().right, 256);
    edit([&] { project.pins.clear(); });
    EXPECT_NEAR(heights()(128, 192), original(128, 192), 1);
    EXPECT_LT(meanMagnitude(mapCells(std::minus<>(), heights(), original).cropped({98, 162, 158, 222})), 15);
}

TEST_F(Controls, APinInWaterSetsItsLevelAndOneOnLockedGroundDoesNothing)
{
    drawSeaAndLake();
    project.pins = {pin(10, 10, -50)};
    edit();
    EXPECT_EQ(heights()(40, 300), -50);
    edit([&] { project.pins.push_back(pin(330, 120, 400)); });
    EXPECT_EQ(heights()(380, 130), 400);
    EXPECT_EQ(heights()(40, 300), -50);
    expectLandAboveItsWater();

    edit([&] { draw({BrushKind::Lock, 10}, {300, 330}, {300, 330}); });
    edit([&] { project.pins.push_back(pin(300, 330, 2000)); });
    EXPECT_TRUE(changed().empty());
    EXPECT_FALSE(meets(*project.terrain, project.pins.back()));
}

TEST_F(Controls, APinThatWouldNeedACliffOrContradictsAnotherIsPassedOver)
{
    drawSeaAndLake();
    project.pins = {pin(200, 200, 200), pin(203, 200, 700), pin(5, 5, 0), pin(5, 300, 9), pin(93, 300, 800)};
    for (const bool local : {false, true}) {
        edit([&] { project.pins.back().height += local ? 10 : 0; });
        std::vector<bool> met;
        for (const Pin& each : project.pins)
            met.push_back(meets(*project.terrain, each));
        EXPECT_EQ(met, (std::vector{true, false, true, false, false}));
        expectLandAboveItsWater();
    }
}

TEST_F(Controls, ALakeGoesUpAndDownWithTheGroundThatPinsMove)
{
    draw({BrushKind::Water, 25}, {330, 120}, {360, 130});
    const float level = edit([&] { project.terrain = nullptr; })(340, 125);
    const auto expectNoShaftOrPlinth = [&] {
        EXPECT_LT(rangeOf(steps(heights(), {270, 60, 420, 190})).max, 45);
        expectLandAboveItsWater();
    };
    const Project start = project;
    for (const Pin& high : {pin(340, 170, heights()(340, 170) + 500), pin(340, 125, level + 500)})
        for (const bool whole : {false, true}) {
            SCOPED_TRACE(::testing::Message() << "pin at " << high.height << " m, whole: " << whole);
            project = start;
            edit([&] {
                project.pins = {high}; // with no height that it found, as from the command line
                project.terrain = whole ? nullptr : project.terrain;
            });
            EXPECT_GT(heights()(340, 125), level + 200);
            expectNoShaftOrPlinth();
            edit([&] { project.pins.clear(); });
            EXPECT_LT(heights()(340, 125), level + 200);
            expectNoShaftOrPlinth();
        }
}

TEST_F(Controls, TheSeaStaysAtItsLevelAndBelowAllLandThroughEdits)
{
    project.styles.push_back(simulatedStyle(2, 0.2F));
    edit();
    edit([&] { project.water = std::make_shared<const Sketch>(size, fullStroke); });
    edit([&] { draw({BrushKind::Land, 130}, {200, 190}, {310, 190}); });
    edit([&] { draw({BrushKind::Region, 999, 1}, {0, 0}, {0, 0}); });
    edit([&] { draw({BrushKind::Valley, 6}, {230, 190}, {280, 190}); });
    EXPECT_EQ(heights()(5, 5), 0);
    EXPECT_EQ(rangeOf(heights()).min, 0);
    const float inland = heights()(250, 150);
    edit([&] { project.pins = {pin(5, 5, 500)}; });
    EXPECT_EQ(heights()(500, 380), 500);
    EXPECT_NEAR(heights()(250, 150), inland + 500, 0.01);
}

TEST_F(Controls, WaterKeepsAwayFromHighLockedGround)
{
    draw({BrushKind::Water, 60}, {0, -99}, {0, 500});
    draw({BrushKind::Ridge, 8}, {300, 100}, {300, 280});
    project.pins = {pin(300, 190, 1500)};
    edit();
    edit([&] { draw({BrushKind::Lock, 10}, {300, 170}, {300, 210}); });
    edit([&] { draw({BrushKind::Water, 40}, {0, 190}, {500, 190}); });
    EXPECT_EQ(heights()(120, 190), 0);
    for (const int east : {0, 1})
        EXPECT_LT(rangeOf(steps(heights(), {0, 0, 511, 383}, east)).max, 100) << "of the 1500 m between the two";
}

TEST_F(Controls, AStampInTheSeaIsAnIsland)
{
    project.water = std::make_shared<const Sketch>(size, fullStroke);
    project.stamps = {cone({0.5F, 0.5F}, 0.25F)};
    edit();
    EXPECT_GT(heights()(256, 192), 450);
    EXPECT_EQ(heights()(350, 192), 0);
}

TEST_F(Controls, ALakeOrAStampOnAPlainGetsNoRingOfHills)
{
    project.terrain = std::make_shared<const HeightField>(HeightField{Grid<float>(size, 100), 30});
    project.imported = true;
    edit([&] {
        draw({BrushKind::Water, 25}, {100, 100}, {120, 100});
        project.stamps = {cone({0.75F, 0.6F}, 0.125F)};
    });
    EXPECT_TRUE(water()(110, 100));
    EXPECT_LT(rangeOf(heights().cropped({0, 0, 340, 384})).span(), 25);
    EXPECT_GT(heights()(384, 230), 350);
}

TEST_F(Controls, PinsAndStampsThatCannotBeAreRefused)
{
    drawSeaAndLake();
    const auto errorWith = [&](std::vector<Pin> pins, std::vector<Stamp> stamps = {}) {
        project.pins = std::move(pins);
        project.stamps = std::move(stamps);
        return errorFrom([&] { (void)pipeline.run(project); });
    };
    EXPECT_THAT(errorWith({pin(512, 5, 0)}), HasSubstr("pin 1 is off the map"));
    EXPECT_THAT(errorWith({pin(5, 5, std::nanf(""))}), HasSubstr("out of range"));
    EXPECT_THAT(errorWith(std::vector<Pin>(257)), HasSubstr("limit is 256"));
    EXPECT_THAT(errorWith({}, {cone({}, 0)}), HasSubstr("stamp 1 has a size"));
}

class Wrapped : public Controls {
protected:
    /// The steps across the edges, against those across the map's other rows and columns.
    void expectNoSeam() const
    {
        const Size period{heights().width() / 2 * 2, heights().height() / 2 * 2};
        const Grid<float> rolled = tabulate(period, [&](int x, int y) {
            return heights()((x + period.width / 2) % period.width, (y + period.height / 2) % period.height);
        });
        const auto across = [&](int offset) {
            return meanMagnitude(
                steps(rolled, {period.width / 2 + offset, 0, period.width / 2 + offset + 1, period.height}));
        };
        const auto down = [&](int offset) {
            return meanMagnitude(
                steps(rolled, {0, period.height / 2 + offset, period.width, period.height / 2 + offset + 1}, 0));
        };
        EXPECT_NEAR(2 * across(-1) / (across(-3) + across(1)), 1, 0.15);
        EXPECT_NEAR(2 * down(-1) / (down(-3) + down(1)), 1, 0.15);
        const float usual = meanMagnitude(steps(rolled, rolled.bounds().grown(-1)));
        EXPECT_NEAR(across(-1) / usual, 1, 0.5);
        EXPECT_NEAR(down(-1) / usual, 1, 0.5);
    }
};

TEST_F(Wrapped, TilesWithEveryControlAcrossItsEdgesAndAfterEdits)
{
    project.layout.wrap = true;
    project.stamps = {cone({0.01F, 0.3F}, 0.125F)};
    project.pins = {pin(511, 300, 200)};
    draw({BrushKind::Water, 30}, {250, 0}, {250, 20});
    draw({BrushKind::Water, 30}, {250, 383}, {250, 370});
    edit();
    expectNoSeam();
    EXPECT_EQ(heights()(250, 0), heights()(250, 383));
    EXPECT_NEAR(heights()(511, 300), 200, 1);
    EXPECT_NEAR(heights()(505, 115), heights()(16, 115), 8) << "the stamp comes round";

    edit([&] { draw({BrushKind::Ridge, 6}, {400, 10}, {500, 5}); });
    expectNoSeam();
    EXPECT_NE(heights()(450, 380), before.terrain->heights(450, 380));
    EXPECT_EQ(heights().cropped({120, 120, 400, 260}), before.terrain->heights.cropped({120, 120, 400, 260}));
}

TEST_F(Wrapped, OddSidesShareTheirEdges)
{
    edit([&] { project.layout = {.size = {257, 129}, .wrap = true}; });
    EXPECT_EQ(heights().cropped({0, 0, 1, 129}), heights().cropped({256, 0, 257, 129}));
    EXPECT_EQ(heights().cropped({0, 0, 257, 1}), heights().cropped({0, 128, 257, 129}));
    expectNoSeam();
}

TEST_F(Wrapped, AnImportedTerrainTilesAndKeepsItsMiddle)
{
    project.terrain = std::make_shared<const HeightField>(simulatedHills(size, 7));
    project.imported = true;
    edit([&] { project.layout.wrap = true; });
    expectNoSeam();
    EXPECT_EQ(heights().cropped({110, 110, 400, 270}), before.terrain->heights.cropped({110, 110, 400, 270}));
}

TEST_F(Controls, AnyMixOfThemOnAnyMapGivesSoundGroundOnAnyNumberOfThreads)
{
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        const Random random(seed);
        const auto place = [&](int key) { return Vec2{random.at(key, 0).uniform(), random.at(key, 1).uniform()}; };
        const auto speckle = [&](int key, int values, int times) {
            const Size cells{1 + random.at(key, 0).below(40), 1 + random.at(key, 1).below(9)};
            return std::make_shared<const Sketch>(tabulate(cells, [&](int x, int y) {
                return static_cast<std::int8_t>(times * random.at(key, x, y).below(values));
            }));
        };
        project = {
            .styles = {simulatedStyle(1), simulatedStyle(2, 0.2F, -900, 7)},
            .layout = {.size = {64 + random.at(1).below(140), 64 + random.at(2).below(80)},
                       .seed = seed,
                       .wrap = seed % 3 == 0},
            .regions = speckle(3, 3, 1),
            .water = seed == 1 ? std::make_shared<const Sketch>(Size{1, 1}, fullStroke) : speckle(4, 3, 40),
            .stamps = {cone(place(5), 0.02F + 1.48F * square(random.at(6).uniform()), 100), cone(place(7), 0.2F)},
            .pins = {{place(8), 300}}};
        edit();
        const auto change = [&] {
            project.stamps[1].place = place(9);
            project.pins[0].place = place(10);
        };
        const Project start = project;
        const Grid<float> together = edit(change);
        project = start;
        withThreads(1, [&] {
            EXPECT_TRUE(pipeline.run(start) == *start.terrain) << "seed " << seed;
            EXPECT_TRUE(edit(change) == together) << "seed " << seed;
        });
        EXPECT_TRUE(std::all_of(together.begin(), together.end(), [](float height) { return std::abs(height) < 4000; }))
            << "seed " << seed;
    }
}

TEST_F(Controls, TheSampleUsesThemAll)
{
    project = sampleProject();
    edit();
    ASSERT_EQ(project.styles.size(), 3);
    for (std::int8_t style = 0; style < 3; ++style)
        EXPECT_GT(std::count(project.regions->begin(), project.regions->end(), style), 100'000);
    EXPECT_EQ(project.stamps.size(), 1);
    EXPECT_TRUE(meets(*project.terrain, project.pins.at(0)));
    EXPECT_EQ(heights()(1000, 1000), 0);
    EXPECT_LT(undrained(), 0.01F);
}

} // namespace
} // namespace ridgeline
