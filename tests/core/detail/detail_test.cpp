#include "core/detail/detail.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/io/read_elevation.h"
#include "tests/support/files.h"
#include "tests/support/filters.h"
#include "tests/support/quality.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

#include <iostream>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::HasSubstr;

HeightField averaged(const HeightField& terrain, int factor)
{
    return {reduce(terrain.heights, factor), terrain.cellSize * factor};
}

DetailExample named(HeightField terrain, const char* name)
{
    DetailExample example{std::move(terrain)};
    example.name = name;
    return example;
}

Grid<float> finest(const Grid<float>& heights)
{
    return mapCells(std::minus<>(), heights, smoothed(heights, 1));
}

double rootMeanSquare(const Grid<float>& a, const Grid<float>& b)
{
    const Grid<float> difference = mapCells(std::minus<>(), a, b);
    return std::sqrt(meanProduct(difference, difference));
}

/// Groups columns by x modulo 8, and returns the most by which a group's roughness differs from the mean. A visible
/// grid of blocks raises it.
float gridding(const Grid<float>& heights)
{
    const Grid<float> fine = finest(heights);
    float worst = 0;
    for (int phase = 0; phase < 8; ++phase) {
        const Mask columns = tabulate(fine.size(), [&](int x, int) -> std::uint8_t { return x % 8 == phase; });
        worst = std::max(worst, std::abs(meanMagnitude(fine, columns) / meanMagnitude(fine) - 1));
    }
    return worst;
}

class Detail : public ::testing::Test {
protected:
    [[nodiscard]] Grid<float> add(const DetailOptions& options = {2}) const
    {
        DetailDesign whole = design;
        whole.examples = examples;
        return addDetail(base, whole, options).terrain.heights;
    }

    HeightField truth = simulatedHills({256, 192}, 1);
    HeightField base = averaged(truth, 4);
    std::vector<DetailExample> examples = std::vector(1, named(simulatedHills({256, 256}, 2), "hills"));
    DetailDesign design;
};

TEST_F(Detail, DoublesAnySizeOverTheSameGroundAndKeepsItsForms)
{
    for (const Size size : {Size{2, 2}, {7, 4}, {21, 33}})
        for (int levels = 1; levels <= 5; ++levels)
            for (const DetailMethod method :
                 {DetailMethod::Wavelet, DetailMethod::Multifractal, DetailMethod::Fbm, DetailMethod::Smooth}) {
                const HeightField part{base.heights.cropped({0, 0, size.width, size.height}), base.cellSize};
                const HeightField fine = addDetail(part, {examples}, {levels, 0, method}).terrain;
                ASSERT_EQ(fine.heights.size(), (Size{size.width << levels, size.height << levels}));
                EXPECT_EQ(fine.cellSize * (1 << levels), base.cellSize);
                const double share = method <= DetailMethod::Multifractal ? 0.01 : 0.05;
                EXPECT_LT(rootMeanSquare(reduce(fine.heights, 1 << levels), part.heights),
                          share * rangeOf(base.heights).span());
            }
}

TEST_F(Detail, FindsATerrainsOwnDetailHoweverTheExampleIsTurned)
{
    const double smooth = rootMeanSquare(add({2, 0, DetailMethod::Wavelet, 0}), truth.heights);
    for (int turn = 0; turn < 8; ++turn) {
        const Size size = turn < 4 ? Size{256, 192} : Size{192, 256};
        examples[0].terrain.heights = tabulate(size, [&](int x, int y) {
            const int across = turn % 2 == 0 ? x : size.width - 1 - x;
            const int down = turn / 2 % 2 == 0 ? y : size.height - 1 - y;
            return turn < 4 ? truth.heights(across, down) : truth.heights(down, across);
        });
        EXPECT_LT(rootMeanSquare(add(), truth.heights), 0.8 * smooth) << turn;
    }
}

TEST_F(Detail, GulliesRunDownhill)
{
    // The example falls to the west with gullies down it, and the base falls to the south.
    const Grid<float> gullies = whiteNoise({1, 128}, 1);
    examples[0].terrain.heights =
        tabulate({128, 128}, [&](int x, int y) { return 12 * static_cast<float>(x) + gullies(0, y); });
    base.heights = tabulate({32, 32}, [](int, int y) { return -48 * static_cast<float>(y); });
    const Grid<float> fine = add();
    const auto bends = [&](int east, int south) {
        return meanMagnitude(tabulate({100, 100}, [&](int x, int y) {
            return fine(9 + x - east, 9 + y - south) - 2 * fine(9 + x, 9 + y) + fine(9 + x + east, 9 + y + south);
        }));
    };
    EXPECT_GT(bends(1, 0), 3 * bends(0, 1));
}

TEST_F(Detail, PlainsStayPlainsWhereTheControlRoughensThem)
{
    base.heights =
        tabulate(base.heights.size(), [&](int x, int y) { return base.heights(x, y) * (x < 32 ? 0.01F : 1); });
    const auto plainAgainstHills = [&](DetailMethod method) {
        const Grid<float> fine = finest(add({2, 0, method}));
        return meanMagnitude(fine.cropped({8, 8, 100, 184})) / meanMagnitude(fine.cropped({156, 8, 248, 184}));
    };
    EXPECT_LT(plainAgainstHills(DetailMethod::Wavelet), 0.02);
    EXPECT_LT(plainAgainstHills(DetailMethod::Multifractal), 0.02);
    EXPECT_GT(plainAgainstHills(DetailMethod::Fbm), 0.5);
}

TEST_F(Detail, EachExampleServesItsRegionAndOneThatIsTooCoarseIsNamed)
{
    examples.push_back(named({smoothed(examples[0].terrain.heights, 3), 60}, "downs"));
    Regions regions({2, 1});
    regions(1, 0) = 1;
    const Grid<float> alone = finest(add());
    design.regions = &regions;
    const Grid<float> mixed = finest(add());
    EXPECT_LT(largestDifference(mixed.cropped({0, 0, 64, 192}), alone.cropped({0, 0, 64, 192})), 1e-3);
    EXPECT_LT(meanMagnitude(mixed.cropped({160, 0, 256, 192})),
              0.85 * meanMagnitude(alone.cropped({160, 0, 256, 192})));
    EXPECT_THAT(addDetail(base, {examples, &regions}, {2}).notes,
                ::testing::ElementsAre(HasSubstr("downs: is too coarse to supply the finest level ")));
    EXPECT_THAT(addDetail(base, {examples, &regions}, {1}).notes, ::testing::IsEmpty());
}

TEST_F(Detail, APatchPutsItsOwnDetailInPlaceOfWhatIsThereAndLeavesTheRest)
{
    base = truth;
    const auto piece = std::make_shared<const HeightField>(simulatedHills({96, 96}, 5));
    std::vector<DetailPatch> patches{{"piece", piece, {0.25F, 0.5F}, 2, 2}};
    design.patches = patches;
    const Grid<float> patched = add({});
    const Grid<float> got = finest(patched).cropped({40, 72, 88, 120});
    const Grid<float> wanted = finest(piece->heights).cropped({24, 24, 72, 72});
    EXPECT_GT(meanProduct(got, wanted) / std::sqrt(meanProduct(got, got) * meanProduct(wanted, wanted)), 0.7);
    EXPECT_LT(rootMeanSquare(reduce(patched, 4), reduce(truth.heights, 4)), 0.01 * rangeOf(truth.heights).span());
    EXPECT_EQ(patched.cropped({111, 0, 256, 192}), truth.heights.cropped({111, 0, 256, 192}));
    for (const Vec2 corner : {Vec2{0, 0}, {1, 1}}) {
        patches[0].place = corner;
        EXPECT_LT(largestDifference(add({}), truth.heights), 100);
    }
}

TEST_F(Detail, ReplacesDetailAtTheSameResolution)
{
    base = {smoothed(truth.heights, 2).cropped({0, 0, 255, 190}), 30};
    const Grid<float> fine = add({0, 3});
    ASSERT_EQ(fine.size(), base.heights.size());
    EXPECT_GT(meanMagnitude(finest(fine)), 1.3 * meanMagnitude(finest(base.heights)));
    EXPECT_LT(rootMeanSquare(reduce(fine, 8), reduce(base.heights, 8)), 0.01 * rangeOf(base.heights).span());
}

TEST_F(Detail, LakesAreFoundAndStayLevelUnderTheirShores)
{
    const float level = Distribution(base.heights).quantile(0.3F);
    base.heights = mapCells([&](float height) { return std::max(height, level); }, base.heights);
    design.holds.water = levelSheets(base.heights);
    ASSERT_GT(countMarked(design.holds.water), 500);
    const Grid<float> fine = add();
    EXPECT_EQ(rangeOf(add({2, 0, DetailMethod::Wavelet, 3})).min, level);
    const Grid<float> wetness = smoothed(asNumbers(design.holds.water), 1);
    for (int cell = 0; cell < fine.count(); ++cell)
        if (const float wet = wetness.nearest(toReduced(fine.positionOf(cell), 4)); wet > 0.3F) {
            ASSERT_GE(fine[cell], level);
            ASSERT_TRUE(wet < 0.97F || fine[cell] == level);
        }
}

TEST_F(Detail, APatchRoughensALevelPlainButNotKnownWater)
{
    base.heights = Grid<float>({40, 40}, 100);
    const DetailPatch patch{"piece", std::make_shared<const HeightField>(simulatedHills({96, 96}, 5))};
    design = {.patches = {&patch, 1}, .holds = {levelSheets(base.heights)}};
    EXPECT_EQ(rangeOf(add()).span(), 0);
    design.holds.waterIsGuessed = true;
    const Range range = rangeOf(add());
    EXPECT_TRUE(range.min < 99 && range.max > 101);
}

TEST_F(Detail, APatchOnGuessedWaterLetsNoOtherLandSink)
{
    const float level = Distribution(base.heights).quantile(0.3F);
    base.heights = mapCells([&](float height) { return std::max(height, level); }, base.heights);
    const Mask sheets = levelSheets(base.heights);
    const auto piece = std::make_shared<const HeightField>(simulatedHills({32, 32}, 5));
    for (int cell = 0, tried = 0; tried < 3; cell += 97) {
        if (!sheets[cell])
            continue;
        ++tried;
        const DetailPatch patch{"piece", piece, toPlace(sheets.positionOf(cell), sheets.size())};
        design.patches = {&patch, 1};
        design.holds = {.water = sheets, .waterIsGuessed = true};
        const Grid<float> fine = add({2, 0, DetailMethod::Wavelet, 3});
        for (int index = 0; index < fine.count(); ++index)
            if (length(fine.positionOf(index) - toCells(patch.place, fine.size())) > 32) {
                ASSERT_GE(fine[index], level);
            }
    }
}

TEST_F(Detail, ARiverStillFallsAllTheWay)
{
    base.heights = tabulate({21, 64}, [](int x, int y) { return static_cast<float>(40 * std::abs(x - 10) - y); });
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        design.seed = seed;
        EXPECT_LT(floodedShare({add(), 30}), 0.002) << seed;
    }
}

TEST_F(Detail, ATerrainThatTilesStillDoes)
{
    base.heights = tabulate({48, 33}, [](int x, int y) {
        return 300 * std::sin(toRadians(7.5F * static_cast<float>(x))) +
               300 * std::sin(toRadians(360 * static_cast<float>(y) / 33));
    });
    design.wrap = true;
    const Grid<float> fine = add();
    const Grid<float> rolled =
        finest(tabulate(fine.size(), [&](int x, int y) { return fine((x + 96) % 192, (y + 66) % 132); }));
    const float usual = meanMagnitude(rolled.cropped(rolled.bounds().grown(-4)));
    for (const Rect seam : {Rect{95, 4, 97, 128}, Rect{4, 65, 188, 67}})
        EXPECT_NEAR(meanMagnitude(rolled.cropped(seam)) / usual, 1, 0.4);
}

TEST_F(Detail, GivesTheSameBytesAtAnyThreadCountAndOthersForAnotherSeed)
{
    const Grid<float> many = add({3});
    withThreads(1, [&] { EXPECT_EQ(add({3}), many); });
    design.seed = 2;
    EXPECT_NE(add({3}), many);
}

TEST_F(Detail, RefusesWhatItCannotDoAndStopsWhenCancelled)
{
    EXPECT_THAT(errorFrom([] { validate(DetailOptions{4}, {1024, 8}); }), HasSubstr("16384 cells across"));
    EXPECT_THAT(errorFrom([&] { (void)add({6}); }), HasSubstr("from 0 to 5"));
    EXPECT_THAT(errorFrom([&] { (void)add({0, 5}); }), HasSubstr("too few cells"));
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW((void)addDetail(base, {examples}, {2}, Progress({}, stop.get_token())), Cancelled);
    examples[0].voids = Mask({256, 256}, 1);
    EXPECT_THAT(errorFrom([&] { (void)add(); }), HasSubstr("hills: has too many voids"));
    examples[0].terrain.heights = Grid<float>({31, 500});
    EXPECT_THAT(errorFrom([&] { (void)add(); }), HasSubstr("at least 32 cells"));
}

TEST(DetailQuality, RestoresTheLeftHalfOfASurveyFromItsRight)
{
    for (const std::string name : {"san_gabriel", "white_mountains", "front_range"}) {
        const auto file = realData("elevation/" + name + ".tif");
        if (!file)
            GTEST_SKIP() << "RIDGELINE_TEST_DATA is not set";
        const HeightField survey = readElevation(*file).terrain;
        const auto [width, height] = survey.heights.size();
        const HeightField truth{survey.heights.cropped({0, 0, width / 8 * 4, height / 4 * 4}), survey.cellSize};
        const DetailExample example{{survey.heights.cropped({width / 2, 0, width, height}), survey.cellSize}};
        const HeightField base = averaged(truth, 4);
        for (int method = 0; method < std::ssize(detailMethodNames); ++method) {
            const HeightField fine =
                addDetail(base, {{&example, 1}}, {2, 0, static_cast<DetailMethod>(method)}).terrain;
            const double balance = roughnessBalance(fine, truth);
            const double creases = creaseRatio(fine, truth);
            const double drift = rootMeanSquare(reduce(fine.heights, 4), base.heights) / rangeOf(base.heights).span();
            std::cout << name << ", " << detailMethodNames[method] << ": roughness balance " << balance << ", creases "
                      << creases << ", off the base " << 100 * drift << "%, flooded " << floodedShare(fine) << '\n';
            if (method > 0)
                continue;
            EXPECT_GE(balance, 0.82) << name;
            EXPECT_NEAR(creases, 1, 0.25) << name;
            EXPECT_LE(drift, 0.01) << name;
            EXPECT_LE(gridding(fine.heights), 0.05) << name;
        }
    }
}

} // namespace
} // namespace ridgeline
