#include "core/detail/detail_synthesiser.h"
#include "core/grid/error.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/io/read_elevation.h"
#include "core/project/stages/detail/detail_job.h"
#include "tests/support/closeup.h"
#include "tests/support/quality.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

#include <iostream>

namespace ridgeline::testing {
namespace {

DetailExample builtInExample(const std::string& name)
{
    return detailExampleOf(withSurvey(findStyle(name)));
}

DetailOptions eroding(int levels, float amount = usualErosion)
{
    return {.levels = levels, .erosion = amount};
}

class Erosion : public ::testing::Test {
protected:
    [[nodiscard]] Detailed eroded(const HeightField& ground, const DetailOptions& options) const
    {
        return addDetail(ground, design, options);
    }

    /// A hillside on cells of 8 m that falls to the south, with this height at each row.
    template <class Profile>
    [[nodiscard]] static HeightField hillside(Profile profile)
    {
        return {tabulate({64, 64}, [&](int, int y) -> float { return profile(8 * (63.5F - static_cast<float>(y))); }),
                8};
    }

    std::vector<DetailExample> examples{builtInExample("alpine"), builtInExample("hills")};
    DetailDesign design{examples};
    /// Part of the alpine style, shrunk to cells of 8 m with its slopes kept.
    HeightField base{mapCells([](float height) { return height * 8 / 30; },
                              examples[0].terrain.heights.cropped({200, 200, 296, 272})),
                     8};
};

TEST_F(Erosion, AnyWindowHasTheBitsOfTheWholeOnAnyThreads)
{
    const Regions regions = tabulate({7, 5}, [](int x, int y) -> std::int8_t { return x + y > 6 ? 1 : 0; });
    const Sketch paint =
        mapCells([](float noise) { return static_cast<std::int8_t>(std::max(-127.0F, 150 * noise - 40)); },
                 whiteNoise({9, 6}, 2));
    design.regions = &regions;
    design.erosionPaint = &paint;
    base.heights = base.heights.cropped({0, 0, 93, 71});
    const std::array<DetailOptions, 4> cases{
        {eroding(3), eroding(0, 1), {1, 2, DetailMethod::Multifractal, 1, 0.3F}, {2, 0, DetailMethod::Smooth, 1, 1}}};
    for (int number = 0; number < 8; ++number) {
        design.wrap = number % 2 == 1;
        const detail::DetailSynthesiser synthesiser(base, design, cases[number / 2]);
        const erosion::ErodedCells whole = synthesiser.cellsAndMaps(synthesiser.bounds());
        for (int trial = 0; trial < 3; ++trial) {
            const Rect window = randomWindow(whole.heights.size(), Random(number).at(trial));
            withThreads(1 + trial % 2, [&] {
                const erosion::ErodedCells part = synthesiser.cellsAndMaps(window);
                EXPECT_TRUE(part.heights == whole.heights.cropped(window) && part.maps == whole.cropped(window).maps)
                    << number << ", " << trial;
            });
        }
    }
}

TEST_F(Erosion, KeepsTheMeansAndDigsNoHollows)
{
    const float relief = rangeOf(base.heights).span();
    for (const int levels : {0, 1, 3})
        for (const float amount : {0.2F, 1.0F}) {
            const HeightField fine = eroded(base, eroding(levels, amount)).terrain;
            // A terrain that keeps its resolution has gullies in its own cells, and keeps the means of blocks of 8.
            const int further = levels == 0 ? 8 : 1;
            const Grid<float> gaps =
                mapCells(std::minus<>(), reduce(fine.heights, further << levels), reduce(base.heights, further));
            EXPECT_LT(std::sqrt(meanProduct(gaps, gaps)), 0.01 * relief) << levels << ", " << amount;
            EXPECT_LE(floodedShare(fine), floodedShare(base) + 0.001) << levels << ", " << amount;
            EXPECT_EQ(closeupOf(fine).pits, 0) << levels << ", " << amount;
        }
}

TEST_F(Erosion, LevelGroundStaysLevelAndUnworn)
{
    for (const int levels : {0, 2}) {
        const Detailed plain = eroded({Grid<float>({40, 33}, 100), 8}, eroding(levels));
        EXPECT_EQ(plain.terrain.heights, Grid<float>(plain.terrain.heights.size(), 100));
        EXPECT_EQ(countMarked(plain.erosion.wear), 0);
    }
}

TEST_F(Erosion, GulliesRunDownAPlaneAndDeepenWithTheAmount)
{
    const HeightField plane = hillside([](float north) { return 0.5F * north; });
    const Closeup light = closeupOf(eroded(plane, eroding(2, 0.1F)).terrain);
    const Closeup heavy = closeupOf(eroded(plane, eroding(2, 1)).terrain);
    EXPECT_GT(heavy.gullying, 1.5);
    EXPECT_GT(heavy.gullying, 1.2 * light.gullying);
    EXPECT_GT(heavy.strength, 1.3 * light.strength);
}

TEST_F(Erosion, ACliffIsBareAndHasSmoothScreeAtItsFoot)
{
    const HeightField cliff =
        hillside([](float north) { return 0.3F * north + 1.7F * std::clamp(north - 256, 0.0F, 100.0F); });
    const Detailed result = eroded(cliff, eroding(3));
    const auto meanIn = [](const Grid<std::uint8_t>& map, Rect area) {
        return meanMagnitude(mapCells([](float level) { return level / 255; }, map.cropped(area)));
    };
    constexpr Rect face{0, 175, 512, 235};
    constexpr Rect foot{0, 262, 512, 282};
    constexpr Rect meadow{0, 420, 512, 500};
    EXPECT_GT(meanIn(result.erosion.wear, face), 0.4F);
    EXPECT_LT(meanIn(result.erosion.sediment, face), 0.1F);
    EXPECT_GT(meanIn(result.erosion.sediment, foot), 0.8F);
    EXPECT_LT(meanIn(result.erosion.sediment, meadow), 0.3F);
    const Grid<float>& heights = result.terrain.heights;
    const Grid<float> slopes = tabulate(heights.size(), [&](int x, int y) { return length(riseAt(heights, x, y)); });
    EXPECT_LT(Distribution(slopes.cropped(foot)).quantile(0.95F), 0.8F);
    EXPECT_GT(meanMagnitude(slopes.cropped(foot)), meanMagnitude(slopes.cropped(meadow)));
    const auto bends = [&](Rect area) {
        return meanMagnitude(mapCells(std::minus<>(), slopes.cropped(area), slopes.cropped(area.movedBy(0, 1))));
    };
    EXPECT_LT(bends(foot), bends(face) / 4);
}

TEST_F(Erosion, TheExampleSaysHowMuchIsCut)
{
    const HeightField plane = hillside([](float north) { return 0.4F * north; });
    const double rugged = closeupOf(eroded(plane, eroding(2)).terrain).strength;
    design.examples = std::span(examples).last(1);
    EXPECT_LT(closeupOf(eroded(plane, eroding(2)).terrain).strength, rugged / 2);
}

TEST_F(Erosion, UnpaintedGroundKeepsItsBits)
{
    Sketch paint(base.heights.size());
    paint.paste(Sketch({40, 72}, -fullStroke), 0, 0);
    design.erosionPaint = &paint;
    design.examples = {};
    const Detailed result = eroded(base, eroding(0));
    EXPECT_EQ(boundsOfChange(result.terrain.heights, base.heights), (Rect{40, 0, 96, 72}));
    EXPECT_GE(boundsOfMarked(result.erosion.wear).left, 40);
}

TEST_F(Erosion, AMapThatWrapsHasNoSeam)
{
    design.wrap = true;
    const auto waves = [](int x, int y) {
        const Vec2 angles = cellCentre(x, y) * (2 * std::numbers::pi_v<float>);
        return 60 * std::sin(angles.x / 50 + 1) + 40 * std::sin(angles.y / 38 + 2);
    };
    const Grid<float> fine = eroded({tabulate({50, 38}, waves), 8}, eroding(2)).terrain.heights;
    const auto bendAt = [&](int column) {
        const auto at = [&](int x, int y) { return fine((x + fine.width()) % fine.width(), y); };
        return meanMagnitude(tabulate(
            {1, fine.height()}, [&](int, int y) { return at(column - 1, y) - 2 * at(column, y) + at(column + 1, y); }));
    };
    EXPECT_LT(bendAt(0), 1.3F * std::max({bendAt(3), bendAt(4), bendAt(-4), bendAt(-5)}));

    const Grid<float> own = eroded({tabulate({51, 39}, waves), 8}, eroding(0)).terrain.heights;
    EXPECT_EQ(own.cropped({0, 0, 1, 39}), own.cropped({50, 0, 51, 39}));
    EXPECT_EQ(own.cropped({0, 0, 51, 1}), own.cropped({0, 38, 51, 39}));
}

TEST_F(Erosion, KeepsWaterPinsAndLimits)
{
    const float sea = Distribution(base.heights).quantile(0.2F);
    base.heights = mapCells([&](float height) { return std::max(height, sea); }, base.heights);
    const int top = static_cast<int>(std::max_element(base.heights.begin(), base.heights.end()) - base.heights.begin());
    const std::array pins{Pin{{0.5F, 0.5F}, base.heights(48, 36)}};
    design.holds = {maskOf([&](float height) { return height == sea; }, base.heights), pins};
    design.holds.heights = {sea, base.heights[top]};
    const detail::DetailSynthesiser synthesiser(base, design, eroding(2, 1));
    const auto [heights, maps] = synthesiser.cellsAndMaps(synthesiser.bounds());
    EXPECT_EQ(maskOf([&](float height) { return height == sea; }, heights), synthesiser.waterIn(synthesiser.bounds()));
    EXPECT_EQ(countMarked(maskOf(std::logical_and<>(), maps.sediment, synthesiser.waterIn(synthesiser.bounds()))), 0);
    EXPECT_EQ(heights(192, 144), pins[0].height);
    EXPECT_EQ(rangeOf(heights).min, sea);
    EXPECT_LE(rangeOf(heights).max, base.heights[top]);
}

TEST_F(Erosion, TakesTinyTerrainsAndRefusesBadAmounts)
{
    for (const Size size : {Size{2, 2}, {3, 9}, {17, 2}})
        for (const int levels : {0, 1})
            for (const bool wrap : {false, true}) {
                design.wrap = wrap;
                const Grid<float> fine = eroded({whiteNoise(size, 1), 1}, eroding(levels)).terrain.heights;
                EXPECT_EQ(fine.bounds(), allOf(size).times(1 << levels));
                EXPECT_TRUE(std::all_of(fine.begin(), fine.end(), [](float height) { return std::abs(height) < 3; }));
            }
    for (const float amount : {-0.1F, 1.1F, std::numeric_limits<float>::quiet_NaN()})
        EXPECT_THROW((void)eroded(base, eroding(1, amount)), Error);
}

/// Averages a survey down by 8, restores it with erosion, and returns its figures and the survey's.
std::pair<Closeup, Closeup> restored(const HeightField& survey, const DetailExample& example)
{
    const HeightField base{reduce(survey.heights, 8), 8 * survey.cellSize};
    const HeightField fine = addDetail(base, {{&example, 1}}, eroding(3)).terrain;
    const Grid<float> gaps = mapCells(std::minus<>(), reduce(fine.heights, 8), base.heights);
    EXPECT_LT(std::sqrt(meanProduct(gaps, gaps)), 0.01 * rangeOf(base.heights).span());
    const Closeup own = closeupOf(fine);
    const Closeup real = closeupOf(survey);
    std::cout << "continuity " << own.continuity / real.continuity << ", gullying " << own.gullying / real.gullying
              << ", stubble " << own.stubble / real.stubble << ", strength " << own.strength / real.strength
              << ", patchiness " << own.patchiness / real.patchiness << ", pits " << own.pits - real.pits
              << ", lattice " << own.lattice - real.lattice << '\n';
    return {own, real};
}

TEST(ErosionQuality, RestoresTheFineFormsOfAlpineLidar)
{
    const std::array files{realData("lidar/tyrol_high.tif"), realData("lidar/tyrol_gullies.tif")};
    if (!files[0] || !files[1])
        GTEST_SKIP() << "needs RIDGELINE_TEST_DATA";
    const auto within = [](double least, double most) {
        return ::testing::AllOf(::testing::Ge(least), ::testing::Le(most));
    };
    for (int index = 0; index < 2; ++index)
        for (const DetailExample& example :
             {DetailExample{readElevation(*files[1 - index]).terrain}, builtInExample("alpine")}) {
            const auto [own, real] = restored(readElevation(*files[index]).terrain, example);
            EXPECT_THAT(own.continuity / real.continuity, within(0.85, 1.4));
            EXPECT_THAT(own.gullying / real.gullying, within(0.8, 1.9));
            EXPECT_THAT(own.stubble / real.stubble, within(0.7, 1.3));
            EXPECT_THAT(own.strength / real.strength, within(0.75, 1.3));
            EXPECT_THAT(own.patchiness / real.patchiness, within(0.75, 1.6));
            EXPECT_LE(own.pits - real.pits, 1);
            EXPECT_LE(own.lattice - real.lattice, 0.015);
        }
}

TEST(ErosionQuality, SoilCoveredHillsStaySmooth)
{
    const auto file = realData("lidar/gabilan.tif");
    if (!file)
        GTEST_SKIP() << "needs RIDGELINE_TEST_DATA";
    const HeightField survey = readElevation(*file).terrain;
    const auto half = [&](int left) {
        return HeightField{survey.heights.cropped({left, 0, left + 456, 856}), survey.cellSize};
    };
    const auto [own, real] = restored(half(0), {half(456)});
    EXPECT_LE(own.stubble / real.stubble, 1.3);
}

} // namespace
} // namespace ridgeline::testing
