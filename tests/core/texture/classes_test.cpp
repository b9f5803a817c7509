#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/texture/classes.h"
#include "tests/support/files.h"
#include "tests/support/photographs.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

float shareOf(const Classes& classes, int landClass, Rect area)
{
    const Classes part = classes.cropped(area);
    return static_cast<float>(std::ranges::count(part, landClass)) / static_cast<float>(part.count());
}

TEST(Segmenting, FindsTheClassesThatMadeAPhotographAndGuessesWhereTheyGo)
{
    const Classes truth = wavyBands({300, 200});
    const Photograph photograph = simulatedPhotograph(truth);
    const Classes found = segment(photograph, 3);
    const std::array expected{Habitat::Valleys, Habitat::Elsewhere, Habitat::Water};
    const std::vector<Rule> rules = guessRules(appearancesOf(photograph, found, 3));
    for (int band = 0; band < 3; ++band) {
        const std::int8_t own = found(100 * band + 50, 100);
        EXPECT_GT(shareOf(found, own, {100 * band + 16, 0, 100 * band + 84, 200}), 0.99F);
        EXPECT_EQ(rules.at(own - 1).habitat, expected[band]);
    }
    constexpr Rgb red{255, 0, 0};
    constexpr Rgb green{0, 255, 0};
    constexpr Rgb blue{0, 0, 255};
    EXPECT_EQ(keysByLikeness(appearancesOf(photograph, truth, 3), std::array{blue, red, green}),
              (std::vector{green, red, blue}));
}

TEST(Segmenting, APlainPhotographIsOneClass)
{
    EXPECT_EQ(segment({Grid<Rgb>({40, 40}, {9, 99, 9})}, 4), Classes({40, 40}, 1));
}

/// From west to east: a valley with its floor at column 30, a cliff from 100 to 120, and a plateau.
HeightField escarpment()
{
    const Grid<float> bumps = blur(whiteNoise({200, 120}, 1), 3);
    return {tabulate({200, 120},
                     [&](int x, int y) {
                         return 2 * std::abs(static_cast<float>(std::min(x, 100) - 30)) +
                                30 * static_cast<float>(std::clamp(x - 100, 0, 20)) + 20 * bumps(x, y);
                     }),
            30};
}

TEST(Classifying, RulesPutEachClassInItsPlaceOnItsShare)
{
    Mask water({200, 120});
    water.paste(Mask({10, 10}, 1), 170, 50);
    const std::vector<Rule> rules{
        {Habitat::Elsewhere}, {Habitat::Valleys, 0.2F}, {Habitat::Cliffs, 0.1F}, {Habitat::Water}, {Habitat::Nowhere}};
    const Classes classes = classify(escarpment(), water, rules);
    EXPECT_GT(shareOf(classes, 2, {26, 0, 34, 120}), 0.95F);
    EXPECT_GT(shareOf(classes, 3, {106, 0, 118, 120}), 0.95F);
    EXPECT_EQ(maskOf([](std::int8_t own) { return own == 4; }, classes), water);
    EXPECT_NEAR(shareOf(classes, 2, classes.bounds()), 0.2, 0.01);
    EXPECT_NEAR(shareOf(classes, 3, classes.bounds()), 0.1, 0.01);
    EXPECT_NEAR(shareOf(classes, 1, classes.bounds()), 0.7, 0.02);
    EXPECT_THAT(errorFrom([&] { (void)classify(escarpment(), {}, std::span(rules).last(1)); }),
                ::testing::HasSubstr("no class"));
}

TEST(Classifying, EveryCellOfAnyTerrainGetsAClass)
{
    const std::vector<Rule> rules{{Habitat::Heights, 0}, {Habitat::Water}, {Habitat::Flats, 0.3F}};
    for (const Mask& water : {Mask(), Mask({20, 9}, 1)})
        EXPECT_EQ(std::ranges::count(classify({Grid<float>({20, 9}, 5), 1}, water, rules), 0), 0);
}

TEST(Classifying, WhatIsLearnedFromOnePlaceHoldsInAnotherOfAnyHeight)
{
    // Rock on the steepest quarter, and of the rest, forest on the upper half.
    const auto truthOf = [](const HeightField& terrain) {
        const Grid<float>& h = terrain.heights;
        const Grid<float> slope = blur(tabulate(h.size(),
                                                [&](int x, int y) {
                                                    return length({h.clamped(x + 1, y) - h.clamped(x - 1, y),
                                                                   h.clamped(x, y + 1) - h.clamped(x, y - 1)});
                                                }),
                                       1);
        return mapCells(
            [steep = Distribution(slope).quantile(0.75F), high = Distribution(h).quantile(0.5F)](float own,
                                                                                                 float height) {
                return static_cast<std::int8_t>(own > steep ? 2 : height > high ? 1 : 3);
            },
            slope, h);
    };
    const HeightField ground = simulatedHills({200, 200}, 1);
    Photograph example = simulatedPhotograph(truthOf(ground));
    example.ground = ground;
    const HeightField other{
        mapCells([](float height) { return 3000 + height / 5; }, simulatedHills({160, 120}, 2).heights), 10};
    const Classes learned = classify(other, {}, example, truthOf(ground));
    EXPECT_GT(countMarked(maskOf(std::equal_to<>(), learned, truthOf(other))), 0.85 * learned.count());
}

} // namespace
} // namespace ridgeline::testing
