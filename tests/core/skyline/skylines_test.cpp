#include "core/skyline/skylines.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/io/read_elevation.h"
#include "core/io/views_file.h"
#include "core/project/style_library.h"
#include "tests/support/files.h"
#include "tests/support/quality.h"
#include "tests/support/skylines.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

#include <iostream>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

void expectMet(const HeightField& after, const HeightField& before, std::span<const View> views)
{
    const SkylineFigures figures = skylineFigures(after, before, views);
    EXPECT_LE(figures.medianPixels, 1);
    EXPECT_GE(figures.withinTwoPixels, 0.9);
    EXPECT_LE(figures.movedUnderEye, 0.5);
    EXPECT_GE(figures.detailKept, 0.9);
    EXPECT_LE(figures.steepestAdded, 1.5);
}

TEST(Lens, PutsBearingsWhereTrigonometrySays)
{
    const Lens level{0, 0, 90, {200, 100}};
    EXPECT_NEAR(level.bearingOf({150, 50}).azimuth, std::atan(1), 1e-6);
    EXPECT_NEAR(level.bearingOf({100, 0}).slope, 1, 1e-6);
    const Lens tilted{45, 30, 60, {640, 480}};
    EXPECT_NEAR(tilted.bearingOf({320, 480}).slope, 0, 1e-6);
    EXPECT_LT(length(tilted.pixelOf({150, 50}, level).value_or(Vec2()) - Vec2{320, 480}), 1e-3);
    EXPECT_LT(length(tilted.pixelOf(tilted.bearingOf({17, 99})).value_or(Vec2()) - Vec2{17, 99}), 1e-3);
    EXPECT_FALSE(level.pixelOf({3, 0}));
}

/// A plain of 256 cells of 30 m, seen from near its south edge. The horizon is at row 540.
class OnAPlain : public ::testing::Test {
protected:
    Skylines draw(const SkylineOptions& options = {}) { return drawSkylines(ground, views, options); }

    HeightField ground{Grid<float>({256, 256}, 100), 30};
    std::vector<View> views{{{3840, 600}, 102, {}, {hump({500, 535}, {1400, 535}, 110)}}};
    std::vector<SkylineStroke>& strokes = views[0].strokes;
};

TEST_F(OnAPlain, AMountainHasSpursAndValleysThatDrain)
{
    const HeightField example = simulatedHills({256, 256}, 1);
    // The contour at a third of its height is a smooth oval round a cone, and far longer round spurs.
    const auto contourRoughness = [](const Grid<float>& heights) {
        const float level = std::lerp(100.0F, rangeOf(heights).max, 0.33F);
        const Mask above = maskOf([level](float height) { return height > level; }, heights);
        const Mask edge = tabulate(above.size(), [&](int x, int y) -> std::uint8_t {
            return above(x, y) != above.clamped(x + 1, y) || above(x, y) != above.clamped(x, y + 1);
        });
        return countMarked(edge) / std::sqrt(countMarked(above));
    };
    const double smooth = contourRoughness(draw().terrain.heights);
    for (const std::uint64_t seed : {1, 2, 3}) {
        const HeightField result = draw({.seed = seed, .example = &example}).terrain;
        expectMet(result, ground, views);
        EXPECT_GT(contourRoughness(result.heights), 1.2 * smooth);
        EXPECT_LE(floodedShare(result), 0.001);
    }
}

TEST(Coasts, MountainsThatAreInTheWaySinkButNoLandGoesUnderTheSea)
{
    for (const std::uint64_t seed : {1, 2, 3}) {
        // Low hills with one peak, north of a sea at 0 m.
        const Grid<float> hills = simulatedHills({256, 256}, seed).heights;
        const float lowest = rangeOf(hills).min;
        const HeightField coast{tabulate(hills.size(),
                                         [&](int x, int y) {
                                             const float peak =
                                                 1500 * smoothstep(22, 0, length(cellCentre(x - 128, y - 60)));
                                             return y >= 200 ? 0 : 1 + 0.1F * (hills(x, y) - lowest) + peak;
                                         }),
                                30};
        const Mask sea = maskOf([](float height) { return height == 0; }, coast.heights);
        SkylineStroke stroke = hump({600, 520}, {1300, 520}, 40);
        stroke.backdrop = Backdrop::Sky;
        const std::vector<View> views{{{3840, 300}, 10, {}, {stroke}}};
        const Grid<float> after = drawSkylines(coast, views, {.held = &sea}).terrain.heights;
        EXPECT_LT(after(128, 60), 750);
        EXPECT_GT(rangeOf(after.cropped({0, 0, 256, 200})).min, 0);
    }
}

TEST_F(OnAPlain, StrokesThatHideEachOtherStandOneBehindAnother)
{
    strokes = {hump({250, 535}, {800, 470}, 90), hump({650, 535}, {1250, 535}, 92),
               hump({1650, 535}, {1100, 470}, 110)};
    const HeightField example = simulatedHills({128, 128}, 1);
    const Skylines result = draw({.example = &example});
    expectMet(result.terrain, ground, views);
    const std::vector<StrokeReport>& reports = result.views[0].strokes;
    EXPECT_EQ(reports[1].depth, 0);
    EXPECT_GT(reports[0].crest.distance, 1.1F * reports[1].crest.distance);
    EXPECT_GT(reports[2].crest.distance, 1.1F * reports[1].crest.distance);
    EXPECT_THAT(notesOf(result.views), IsEmpty());
    EXPECT_GT(rangeOf(result.terrain.heights).min, 90) << "a trench or a dimple";
    EXPECT_EQ(result.terrain.heights.cropped({0, 240, 256, 256}), ground.heights.cropped({0, 240, 256, 256}));

    std::swap(strokes[0], strokes[2]);
    withThreads(1, [&] { EXPECT_TRUE(draw({.example = &example}).terrain == result.terrain); });
}

TEST_F(OnAPlain, AMountainGetsDetailFromTheExample)
{
    const HeightField example = simulatedHills({128, 128}, 1);
    const auto roughness = [](const Skylines& result) { return meanMagnitude(bandPass(result.terrain.heights, 0, 3)); };
    EXPECT_GT(roughness(draw({.example = &example})), 2 * roughness(draw()));
}

TEST_F(OnAPlain, CompletionCarriesACrestOnBeyondItsStroke)
{
    strokes = {{{{700, 535}, {1000, 420}}}};
    const auto rowBeyond = [&](bool complete) {
        return skylineRow(draw({.complete = complete}).terrain, views[0], 1100);
    };
    EXPECT_LT(rowBeyond(true), rowBeyond(false) - 10);
}

TEST_F(OnAPlain, AStrokeCanBePushedToADistance)
{
    for (const float metres : {2000.0F, 4000.0F}) {
        strokes[0].distance = metres;
        const Skylines result = draw();
        EXPECT_NEAR(result.views[0].strokes[0].crest.distance, metres, 1);
        EXPECT_NEAR(rangeOf(result.terrain.heights).max - 102, metres * 115 / 1158, metres * 0.012);
        expectMet(result.terrain, ground, views);
    }
}

TEST_F(OnAPlain, AStrokeTakesTheRidgeThatLooksMostLikeItOrElseTheOnePicked)
{
    // Ridges from west to east, 2100 m and 4800 m from the eye.
    ground.heights = tabulate({256, 256}, [](int, int y) {
        return 100 + 100 * std::exp(-square(static_cast<float>(y) - 165.5F) / 128) +
               500 * std::exp(-square(static_cast<float>(y) - 75.5F) / 400);
    });
    const auto rowTaken = [&](float top) {
        strokes[0].points = hump({600, top + 15}, {1300, top + 15}, 20).points;
        const Skylines result = draw();
        expectMet(result.terrain, ground, views);
        const StrokeReport& report = result.views[0].strokes[0];
        EXPECT_TRUE(report.matched);
        return report.crest.cells[report.crest.cells.size() / 2].y;
    };
    EXPECT_NEAR(rowTaken(415), 75.5, 4);
    EXPECT_NEAR(rowTaken(480), 165.5, 4);
    EXPECT_NEAR(skylineRow(draw().terrain, views[0], 950), 420, 2) << "what stands behind a foreground stroke stays";
    strokes[0].backdrop = Backdrop::Sky;
    EXPECT_NEAR(skylineRow(draw().terrain, views[0], 950), 475, 2);
    strokes[0] = {{}, 2300, true};
    EXPECT_NEAR(rowTaken(415), 165.5, 4);
}

TEST_F(OnAPlain, ADipBelowTheHorizonDigsNoPitToTheEdgeOfTheMap)
{
    views[0].altitude = 130;
    strokes = {hump({700, 548}, {1200, 548}, -15)};
    EXPECT_EQ(draw().terrain.heights.cropped({0, 0, 256, 20}), ground.heights.cropped({0, 0, 256, 20}));
}

TEST_F(OnAPlain, CrossingViewsAreBothMetWhereTheyCanBe)
{
    views.push_back({{600, 3840}, 102, {90}, {hump({600, 535}, {1300, 535}, 80)}});
    const Skylines result = draw();
    EXPECT_THAT(notesOf(result.views), IsEmpty());
    expectMet(result.terrain, ground, views);
}

TEST_F(OnAPlain, ViewsInConflictAreNamedAndTheFirstIsMet)
{
    // From one spot: a mountain close by, and a hill in the same place that is lower and so must be in front of it.
    strokes[0].distance = 650;
    views.push_back({views[0].position, 102, {}, {hump({800, 535}, {1100, 535}, 20)}});
    const Skylines result = draw();
    EXPECT_THAT(notesOf(result.views), ::testing::Contains("view 2, stroke 1 is left out: it conflicts with view 1, "
                                                           "stroke 1, as one would hide the other at any distance"));
    expectMet(result.terrain, ground, std::span(views).first(1));
}

TEST_F(OnAPlain, HeldGroundKeepsItsBits)
{
    Mask held({256, 256});
    held.paste(Mask({256, 30}, 1), 0, 110);
    const Skylines result = draw({.held = &held});
    EXPECT_EQ(result.terrain.heights.cropped({0, 110, 256, 140}), ground.heights.cropped({0, 110, 256, 140}));
    expectMet(result.terrain, ground, views);
    held = Mask({256, 256}, 1);
    EXPECT_THAT(notesOf(draw({.held = &held}).views), ElementsAre(HasSubstr("is left out")));
}

TEST_F(OnAPlain, AwkwardStrokesAreRepairedOrExplained)
{
    const SkylineStroke clean = strokes[0];
    const auto notesFor = [&](const SkylineStroke& stroke) {
        strokes = {stroke};
        return notesOf(draw().views);
    };
    const auto expectCleanResult = [&] {
        expectMet(draw().terrain, ground, std::vector<View>{{views[0].position, 102, {}, {clean}}});
    };

    SkylineStroke shaky;
    for (int x = 0; x <= 900; x += 2)
        shaky.points.push_back({static_cast<float>(500 + x),
                                535 - 110 * std::sin(toRadians(static_cast<float>(x) / 5)) + 4 * Random(x).centred()});
    EXPECT_THAT(notesFor(shaky), ElementsAre(HasSubstr("was shaky")));
    expectCleanResult();
    SkylineStroke loop = clean;
    loop.points.insert(loop.points.end(), {{1200, 537}, {700, 537}});
    EXPECT_THAT(notesFor(loop), ElementsAre(HasSubstr("doubles back")));
    expectCleanResult();

    for (const SkylineStroke& dot :
         {SkylineStroke{}, SkylineStroke{{{900, 400}}}, SkylineStroke{{{900, 400}, {900, 100}}}})
        EXPECT_THAT(notesFor(dot),
                    ElementsAre("view 1, stroke 1 is left out: it is too short from left to right to be a skyline"));
    EXPECT_THAT(notesFor(hump({800, 1070}, {1100, 1070}, 10)), ElementsAre(HasSubstr("in front of the camera")));
    EXPECT_THAT(notesFor({{{700, 535}, {702, 400}, {900, 400}, {902, 535}}}),
                ::testing::Contains(HasSubstr("is eased")));
    views[0].lens.heading = 180;
    EXPECT_THAT(notesFor(clean), ElementsAre(HasSubstr("points off the map")));
    EXPECT_TRUE(draw().terrain == ground);
}

TEST_F(OnAPlain, ACameraUnderTheGroundIsLiftedAndOneOutsideTheMapLooksIn)
{
    const HeightField standing = draw().terrain;
    views[0].altitude = -50;
    EXPECT_THAT(notesOf(draw().views), ElementsAre(HasSubstr("view 1 has its camera under the ground")));
    EXPECT_TRUE(draw().terrain == standing);
    views[0] = {{3840, -900}, 110, {}, {hump({700, 535}, {1200, 535}, 60)}};
    EXPECT_THAT(notesOf(draw().views), ElementsAre(HasSubstr("outside the map")));
    expectMet(draw().terrain, ground, views);
    views[0].lens.fieldOfView = 0;
    EXPECT_THAT(errorFrom([&] { (void)draw(); }), HasSubstr("view 1 needs a field of view"));
}

TEST(SkylinesOnHills, AreRaisedAndLoweredAndKeepTheirDetail)
{
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        const HeightField hills = simulatedHills({320, 320}, seed);
        View view{{4815, 915}, hills.heights(160, 289) + 150, {10 * static_cast<float>(seed) - 25, 4}};
        SkylineStroke& stroke = view.strokes.emplace_back(hump({600, 0}, {1320, 0}, seed % 2 == 0 ? 70 : -15));
        const float left = skylineRow(hills, view, 600);
        const float right = skylineRow(hills, view, 1320);
        for (Vec2& point : stroke.points)
            point.y += std::lerp(left, right, (point.x - 600) / 720);
        const Skylines result = drawSkylines(hills, {&view, 1}, {.example = &hills});
        SCOPED_TRACE(seed);
        expectMet(result.terrain, hills, {&view, 1});
        EXPECT_TRUE(result.views[0].strokes[0].matched);
    }
}

TEST(SkylinesOnHills, AnyScribblesFromAnywhereLeaveSoundGround)
{
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Random random(seed);
        const HeightField hills = simulatedHills(
            {seed < 4 ? 1 + static_cast<int>(seed) : 30 + random.at(0).below(120), 30 + random.at(1).below(120)}, seed);
        std::vector<View> views(1 + seed % 3);
        for (int key = 10; View & view : views) {
            const auto next = [&](float from, float to) { return std::lerp(from, to, random.at(++key).uniform()); };
            view = {{next(-500, 3500), next(-500, 3500)},
                    next(0, 1500),
                    {next(-400, 400), next(-89, 89) * next(0, 1), next(5, 120), {640, 480}}};
            view.strokes.resize(seed % 10 == 9 ? 30 : 3);
            for (SkylineStroke& stroke : view.strokes) {
                stroke = hump({next(-300, 900), next(0, 400)}, {next(-300, 900), next(0, 400)}, next(-40, 90));
                stroke.points.resize(seed % 4 == 0 ? 45 : 41, {next(-1e6F, 1e6F), next(-1e4F, 1e4F)});
                stroke.distance = seed % 5 == 0 ? std::optional(next(1, 9000)) : std::nullopt;
            }
        }
        const Skylines result = drawSkylines(hills, views, {.example = &hills});
        for (View& view : views)
            view.strokes.clear();
        ASSERT_TRUE(std::all_of(result.terrain.heights.begin(), result.terrain.heights.end(),
                                [](float height) { return std::abs(height) < 20'000; }))
            << "seed " << seed;
        EXPECT_LE(skylineFigures(result.terrain, hills, views).steepestAdded, 1.5) << "seed " << seed;
    }
}

TEST(SkylinesOnHills, StopWhenCancelled)
{
    const HeightField hills = simulatedHills({128, 128}, 1);
    const View view{{1900, 100}, rangeOf(hills.heights).max, {}, {hump({700, 530}, {1200, 530}, 60)}};
    for (const float when : {0.0F, 0.4F, 0.8F}) {
        std::stop_source stop;
        const Progress progress([&](float share) { return share >= when && stop.request_stop(); }, stop.get_token());
        EXPECT_THROW((void)drawSkylines(hills, {&view, 1}, {}, progress), Cancelled);
    }
}

TEST(SkylineQuality, OnRealSurveys)
{
    for (const auto& [name, survey] : {std::pair{"flat_junctions", "flat"},
                                       {"san_gabriel_lower", "san_gabriel"},
                                       {"san_gabriel_raise", "san_gabriel"},
                                       {"san_gabriel_two_views", "san_gabriel"},
                                       {"yosemite_junctions", "yosemite"}}) {
        const auto viewsFile = realData(std::string("views/") + name + ".json");
        const auto surveyFile = realData(std::string("elevation/") + survey + ".tif");
        if (!viewsFile || !surveyFile)
            GTEST_SKIP() << "RIDGELINE_TEST_DATA is not set";
        const std::vector<View> views = readViews(*viewsFile);
        const HeightField before = readElevation(*surveyFile).terrain;
        const HeightField example = hasHillsides(before) ? before : readElevation(builtInStyles().front().file).terrain;
        const HeightField after = drawSkylines(before, views, {.example = &example}).terrain;
        SCOPED_TRACE(name);
        expectMet(after, before, views);
        EXPECT_LE(floodedShare(after) - floodedShare(before), 0.001);
        const SkylineFigures figures = skylineFigures(after, before, views);
        std::cout << name << ": median " << figures.medianPixels << " px, within two " << figures.withinTwoPixels
                  << ", moved under the eye " << figures.movedUnderEye << " m, detail kept " << figures.detailKept
                  << ", steepest added slope " << figures.steepestAdded << '\n';
    }
}

} // namespace
} // namespace ridgeline
