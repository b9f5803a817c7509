#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/grid/statistics.h"
#include "core/io/class_file.h"
#include "core/io/photograph_file.h"
#include "core/texture/classes.h"
#include "tests/support/files.h"
#include "tests/support/photographs.h"
#include "tests/support/quality.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

using ::testing::HasSubstr;

void expectEachClassToLookTheSame(const Grid<Rgb>& texture, const Classes& wanted, const Photograph& photograph,
                                  const Classes& offered)
{
    for (int landClass = 1; landClass <= 3; ++landClass) {
        const ClassFigures ours = figuresOf(texture, wanted, landClass);
        const ClassFigures theirs = figuresOf(photograph.colours, offered, landClass);
        EXPECT_LE(colourDistance(ours, theirs), 4) << "class " << landClass;
        EXPECT_GE(ours.contrast / theirs.contrast, 0.75) << "class " << landClass;
        EXPECT_LE(ours.contrast / theirs.contrast, 1.3) << "class " << landClass;
    }
}

class Texture : public ::testing::Test {
protected:
    static constexpr Size size{640, 400};
    const Classes offered = wavyBands({300, 256});
    const Photograph photograph = simulatedPhotograph(offered);
    const TextureSynthesiser synthesiser{photograph, offered};
    /// Rings, the other way round from the photograph's bands.
    Classes wanted = tabulate(size, [](int x, int y) {
        return static_cast<std::int8_t>(3 - std::min(static_cast<int>(length(cellCentre(x - 320, y - 200)) / 110), 2));
    });
};

TEST_F(Texture, EachClassLooksAsItDoesInThePhotograph)
{
    expectEachClassToLookTheSame(synthesiser.synthesise({wanted}, size), wanted, photograph, offered);
}

TEST(TextureQuality, ZionOntoTheTargetLabels)
{
    const auto folder = realData("imagery");
    if (!folder)
        GTEST_SKIP() << "RIDGELINE_TEST_DATA is not set";
    const Photograph zion = readPhotograph(*folder / "zion.tif").photograph;
    const Labels own = readLabels(*folder / "zion_labels.png");
    const Classes target = renumbered(readLabels(*folder / "target_labels.png"), own.keys);
    const TextureSynthesiser synthesiser(zion, own.classes);
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        const Grid<Rgb> texture = synthesiser.synthesise({.classes = target, .seed = seed}, target.size());
        expectEachClassToLookTheSame(texture, target, zion, own.classes);
        if (seed == 1)
            std::cout << "repeated share: " << repeatedShare({splitChannels(texture)[1], 1}) << '\n';
    }
}

TEST_F(Texture, AnyWindowHasTheBitsOfTheWholeOnAnyNumberOfThreads)
{
    const HeightField hills = simulatedHills({90, 70}, 1);
    for (int trial = 0; trial < 6; ++trial) {
        const Random random(trial);
        const Size pixels{16 + random.at(0).below(trial < 2 ? 40 : 900), 16 + random.at(1).below(trial < 2 ? 40 : 700)};
        const TextureDesign design{wanted, trial % 2 == 0 ? &hills : nullptr, trial % 3 == 0};
        const Grid<Rgb> whole = synthesiser.synthesise(design, pixels);
        const Rect window = allOf({70, 50})
                                .movedBy(random.at(2).below(pixels.width) - 20, random.at(3).below(pixels.height) - 20)
                                .intersected(whole.bounds());
        withThreads(1, [&] {
            EXPECT_TRUE(synthesiser.synthesise(design, pixels, window) == whole.cropped(window)) << "trial " << trial;
        });
    }
    EXPECT_FALSE(synthesiser.synthesise({.classes = wanted, .seed = 2}, size) ==
                 synthesiser.synthesise({wanted}, size));
}

TEST_F(Texture, ARevisionTakesHoldAndLeavesTheRestBitForBit)
{
    const Grid<Rgb> before = synthesiser.synthesise({wanted}, size);
    wanted.paste(Classes({60, 60}, 2), 20, 20);
    Mask changed({160, 100});
    changed.paste(Mask({15, 15}, 1), 5, 5);
    const Grid<Rgb> after = synthesiser.revise(before, {wanted}, changed);
    EXPECT_GT(meanMagnitude(splitChannels(after.cropped({30, 30, 70, 70}))[0]), 170);
    const Rect differs = boundsOfMarked(maskOf(std::not_equal_to<>(), before, after));
    EXPECT_LE(std::max(differs.right, differs.bottom), 80 + 32);
}

TEST_F(Texture, OneThatWrapsHasNoSeam)
{
    const Classes rock({1, 1}, 2);
    const Grid<float> green = splitChannels(synthesiser.synthesise({rock, nullptr, true}, {300, 280}))[1];
    const auto step = [&](Rect a, Rect b) {
        return meanMagnitude(mapCells(std::minus<>(), green.cropped(a), green.cropped(b)));
    };
    const float usual = step({0, 0, 299, 280}, {1, 0, 300, 280});
    EXPECT_NEAR(step({0, 0, 1, 280}, {299, 0, 300, 280}) / usual, 1, 0.2);
    EXPECT_NEAR(step({0, 0, 300, 1}, {0, 279, 300, 280}) / usual, 1, 0.2);
}

TEST_F(Texture, BlankAndUnclassedPixelsAreNeverCopied)
{
    Photograph spoilt = photograph;
    Classes partial = offered;
    spoilt.blank = Mask(offered.size());
    spoilt.colours.paste(Grid<Rgb>({300, 90}, {255, 0, 255}), 0, 0);
    spoilt.blank.paste(Mask({300, 50}, 1), 0, 0);
    partial.paste(Classes({300, 40}), 0, 50);
    EXPECT_GT(rangeOf(splitChannels(TextureSynthesiser(spoilt, partial).synthesise({wanted}, size))[1]).min, 35);
}

TEST_F(Texture, WhatCannotBeIsRefusedWithItsCause)
{
    EXPECT_THAT(errorFrom([&] {
                    (void)synthesiser.synthesise({Classes({2, 2}, 4)}, size);
                }),
                HasSubstr("none of class 4"));
    EXPECT_THAT(errorFrom([&] { (void)synthesiser.synthesise({Classes({2, 2})}, size); }), HasSubstr("has no class"));
    EXPECT_THAT(errorFrom([&] { (void)synthesiser.synthesise({wanted}, {8193, 64}); }), HasSubstr("from 16 to 8192"));
    EXPECT_THAT(errorFrom([&] { (void)TextureSynthesiser(photograph, Classes({1, 1})); }), HasSubstr("no part"));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW((void)synthesiser.synthesise({wanted}, size, Progress({}, stop.get_token())), Cancelled);
}

TEST_F(Texture, TheSmallestPhotographServes)
{
    const Classes bands = wavyBands({smallestPhotograph, smallestPhotograph});
    const Grid<Rgb> texture = TextureSynthesiser(simulatedPhotograph(bands), bands).synthesise({wanted}, size);
    EXPECT_GT(texture(320, 200).blue, 120);
    EXPECT_GT(texture(5, 5).green, texture(5, 5).blue);
}

TEST_F(Texture, TheWeightsOfEachPixelSumToExactlyOne)
{
    for (const Size pixels : {size, Size{1500, 1001}, Size{100, 70}}) {
        Grid<int> sums(pixels);
        for (int landClass = 1; landClass <= 4; ++landClass)
            sums = mapCells(std::plus<>(), sums, weightsOf(wanted, landClass, pixels));
        EXPECT_EQ(sums, Grid<int>(pixels, 255));
        EXPECT_EQ(weightsOf(wanted, 3, pixels)(pixels.width / 2, pixels.height / 2), 255);
    }
}

} // namespace
} // namespace ridgeline::testing
