#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/layout.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/quality.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

using ::testing::HasSubstr;

/// Hills that are red on their spurs and blue in their gullies.
Exemplar paintedHills(std::uint64_t seed)
{
    Exemplar exemplar = analyseExemplar(simulatedHills({256, 256}, seed));
    exemplar.colours = mapCells(
        [](float spur) {
            return Rgb{toByte(128 + 12 * spur), 90, toByte(128 - 12 * spur)};
        },
        bandPass(exemplar.terrain.heights, 0, 3));
    return exemplar;
}

double correlation(const Grid<float>& a, const Grid<float>& b)
{
    return meanProduct(a, b) / std::sqrt(meanProduct(a, a) * meanProduct(b, b));
}

class Multiscale : public ::testing::Test {
protected:
    Landscape make(const Progress& progress = {}) { return synthesiser.synthesise(design, options, progress); }

    const Exemplar example = paintedHills(1);
    LayoutSynthesiser synthesiser{example};
    LayoutOptions options{.size = {400, 300}, .engine = Engine::Multiscale};
    Sketch sketch = drawSketch({400, 300}, {{{30, 70}, {370, 80}}}, {{{0, 220}, {399, 210}}});
    Design design{sketch};
};

TEST_F(Multiscale, FollowsTheSketchByEitherGuideAndDrains)
{
    std::vector<Landscape> made;
    for (const GuideKind kind : {GuideKind::Brushed, GuideKind::Glued}) {
        options.multiscale.guide = kind;
        const HeightField terrain = made.emplace_back(make()).terrain;
        EXPECT_GE(strokesHeld(terrain, example.terrain, sketch), 0.9);
        EXPECT_LE(floodedShare(terrain), 0.02);
        EXPECT_GE(roughnessBalance(terrain, example.terrain), 0.7);
    }
    EXPECT_FALSE(made[0] == made[1]);
}

TEST_F(Multiscale, NoLevelsLatticeShows)
{
    options.size = {512, 512};
    const Grid<float> heights = make().terrain.heights;
    std::array<float, 16> steepness{};
    for (int y = 0; y < 496; ++y)
        for (int x = 0; x < 496; ++x) {
            steepness[x % 16] += std::abs(heights(x + 1, y) - heights(x, y));
            steepness[y % 16] += std::abs(heights(x, y + 1) - heights(x, y));
        }
    EXPECT_LT(std::ranges::max(steepness), 1.1F * std::ranges::min(steepness));
}

TEST_F(Multiscale, AnyWindowHasTheBitsOfTheWholeOnAnyNumberOfThreads)
{
    synthesiser.setStyles({{std::make_shared<const Exemplar>(example)},
                           {std::make_shared<const Exemplar>(analyseExemplar(simulatedHills({100, 80}, 2))), 0.4F}});
    const Regions regions = tabulate({8, 8}, [](int x, int y) { return static_cast<std::int8_t>((x / 4) ^ (y / 4)); });
    const std::vector<Pin> pins{{{0.5F, 0.5F}, 400}};
    for (int trial = 0; trial < 8; ++trial) {
        const Random random(trial);
        options.size = {trial < 2 ? 64 + 77 * trial : 500 + random.at(0).below(300), 64 + random.at(1).below(600)};
        options.wrap = trial == 2;
        options.multiscale = {random.at(2).uniform(), {0.3F, 0.3F, 0.3F, 0.3F, 1}, GuideKind::Brushed, 1 << trial % 4};
        design.regions = trial % 3 == 0 ? &regions : nullptr;
        design.pins = std::span(pins).first(trial == 1 ? 1 : 0);
        const Landscape whole = make();
        for (int index = 0; index < 3; ++index) {
            const Rect window = allOf({1 + random.at(index, 0).below(90), 1 + random.at(index, 1).below(90)})
                                    .movedBy(random.at(index, 2).below(options.size.width),
                                             random.at(index, 3).below(options.size.height))
                                    .intersected(allOf(options.size));
            withThreads(1, [&] {
                const Landscape part = synthesiser.synthesiseWindow(design, options, window);
                EXPECT_TRUE(part.terrain.heights == whole.terrain.heights.cropped(window)) << "trial " << trial;
                EXPECT_TRUE(part.colours == whole.colours.cropped(window)) << "trial " << trial;
            });
        }
    }
    EXPECT_THAT(errorFrom([&] {
                    (void)synthesiser.synthesiseWindow(design, options, {-1, 0, 5, 5});
                }),
                HasSubstr("within"));
}

TEST_F(Multiscale, ColourStaysRegisteredToTheHeights)
{
    const auto [terrain, colours] = make();
    ASSERT_EQ(colours.size(), options.size);
    const auto [red, green, blue] = splitChannels(colours);
    EXPECT_GT(correlation(bandPass(red, 0, 3), bandPass(terrain.heights, 0, 3)), 0.75);
    EXPECT_EQ(rangeOf(green).span(), 0);
    options.engine = Engine::Patch;
    EXPECT_TRUE(make().colours.empty());
}

TEST_F(Multiscale, ALocalEditKeepsTheHeightsAndColoursOfFarAndLockedGround)
{
    const Landscape before = make();
    Grid<Redo> places({20, 15});
    places(5, 7) = Redo::Restroke;
    const Sketch locks = drawSketch(options.size, {{{100, 140}, {120, 140}}}, {});
    const Landscape after = synthesiser.revise(before.terrain, design, {places, locks, {}, &before.colours}, options);
    EXPECT_NE(after.colours.cropped({100, 165, 120, 175}), before.colours.cropped({100, 165, 120, 175}));
    for (const Rect same : {Rect{220, 0, 400, 300}, {100, 136, 120, 144}}) {
        EXPECT_EQ(after.terrain.heights.cropped(same), before.terrain.heights.cropped(same));
        EXPECT_EQ(after.colours.cropped(same), before.colours.cropped(same));
    }
}

TEST_F(Multiscale, ABlockedOutGuideKeepsItsExtentAndLevelsAndGainsRelief)
{
    sketch = {};
    const HeightField blocks{tabulate({40, 30},
                                      [](int x, int y) {
                                          return Rect{8, 6, 22, 24}.contains(x, y) ? 900.0F : 500.0F;
                                      }),
                             250};
    design.guide = &blocks;
    for (const Engine engine : {Engine::Multiscale, Engine::Patch}) {
        options.engine = engine;
        const HeightField terrain = make().terrain;
        EXPECT_EQ(terrain.cellSize, 25);
        EXPECT_NEAR(meanMagnitude(terrain.heights.cropped({120, 100, 180, 200})), 900, 40);
        EXPECT_NEAR(meanMagnitude(terrain.heights.cropped({280, 40, 380, 260})), 500, 40);
        EXPECT_GT(meanMagnitude(bandPass(terrain.heights, 0, 1)), 0.4F * example.roughness[0]);
        EXPECT_LE(repeatedShare(terrain), 0.05);
    }
}

TEST_F(Multiscale, AMagnifiedTerrainHasDetailThatInterpolationWouldLack)
{
    const float interpolated = meanMagnitude(bandPass(enlarge(example.terrain.heights, 4, {1024, 1024}), 0, 1));
    options.multiscale.magnification = 4;
    const HeightField terrain = make().terrain;
    EXPECT_EQ(terrain.cellSize, example.terrain.cellSize / 4);
    EXPECT_GT(meanMagnitude(bandPass(terrain.heights, 0, 1)), 1.5F * interpolated);
    EXPECT_LT(slopeDistance(terrain, example.terrain), 0.5);
}

TEST_F(Multiscale, EachLevelsJitterChangesTheResultUnlessThereIsNoVariety)
{
    for (const float variety : {0.0F, 1.0F}) {
        options.multiscale = {variety, {}};
        const Landscape still = make();
        for (int level = 0; level < 5; ++level) {
            options.multiscale.jitter = {};
            options.multiscale.jitter[level] = 1;
            EXPECT_EQ(make() == still, variety == 0) << level;
        }
    }
}

TEST_F(Multiscale, TheSmallestExampleServesAndWhatCannotBeIsRefused)
{
    synthesiser = LayoutSynthesiser(analyseExemplar(simulatedHills({smallestExample, smallestExample}, 1)));
    for (const int magnification : {1, 8}) {
        options.multiscale.magnification = magnification;
        const Range range = rangeOf(make().terrain.heights);
        EXPECT_TRUE(range.span() > 10 && range.span() < 5000) << range.span();
    }
    const auto errorWith = [&](MultiscaleOptions wrong) {
        options.multiscale = wrong;
        return errorFrom([&] { (void)make(); });
    };
    EXPECT_THAT(errorWith({.guide = GuideKind::Glued}), HasSubstr("too small for a glued guide"));
    EXPECT_THAT(errorWith({.variety = 1.1F}), HasSubstr("from 0 to 1"));
    EXPECT_THAT(errorWith({.jitter = {std::nanf("")}}), HasSubstr("from 0 to 1"));
    EXPECT_THAT(errorWith({.magnification = 3}), HasSubstr("1, 2, 4 or 8"));
}

TEST_F(Multiscale, ReportsRisingProgressAndCanBeCancelled)
{
    std::vector<float> shares;
    (void)make(Progress([&](float share) { shares.push_back(share); }));
    EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
    EXPECT_EQ(shares.back(), 1);
    std::stop_source stop;
    EXPECT_THROW(
        (void)make(Progress([&](float share) { (void)(share > 0.5F && stop.request_stop()); }, stop.get_token())),
        Cancelled);
}

} // namespace
} // namespace ridgeline::testing
