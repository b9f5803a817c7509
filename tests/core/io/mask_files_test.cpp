#include "core/io/mask_files.h"

#include "core/grid/parallel.h"
#include "tests/support/files.h"
#include "tests/support/rasters.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

class MaskFiles : public ::testing::Test {
protected:
    static constexpr int stripeWidth = 16;

    /// A picture of upright stripes, with a band for each of a stripe's levels.
    std::filesystem::path stripes(const std::vector<std::vector<float>>& levels, const char* format = "PNG")
    {
        Raster raster{.format = format, .type = "Byte"};
        for (std::size_t band = 0; band < levels[0].size(); ++band)
            raster.bands.push_back(tabulate({stripeWidth * static_cast<int>(levels.size()), 16},
                                            [&](int x, int) { return levels[x / stripeWidth][band]; }));
        return writeRaster(folder / "mask", raster);
    }

    static std::vector<int> middles(const Sketch& layer)
    {
        std::vector<int> values;
        for (int x = stripeWidth / 2; x < layer.width(); x += stripeWidth)
            values.push_back(layer(x, 8));
        return values;
    }

    ScratchFolder folder;
};

TEST_F(MaskFiles, ColoursNameStylesAsTheManualSays)
{
    const std::vector<std::vector<float>> colours{{255, 0, 0},   {0, 255, 0},    {0, 0, 255},   {255, 255, 0},
                                                  {255, 0, 255}, {0, 255, 255},  {255, 128, 0}, {128, 0, 255},
                                                  {0, 0, 0},     {255, 255, 255}};
    for (const char* format : {"PNG", "JPEG"})
        EXPECT_THAT(middles(readRegions(stripes(colours, format), 8)), ElementsAre(0, 1, 2, 3, 4, 5, 6, 7, 0, 0))
            << format;
    EXPECT_THAT(middles(readRegions(stripes({{237, 28, 36}, {34, 177, 76}, {63, 72, 204}}), 3)),
                ElementsAre(0, 1, 2)); // a paint program's own
    EXPECT_THAT(middles(readRegions(stripes({{0, 255, 0, 0}, {0, 255, 0, 255}}), 2)), ElementsAre(0, 1));
}

TEST_F(MaskFiles, GreysAreSharedOutEvenly)
{
    EXPECT_THAT(middles(readRegions(stripes({{0}, {100}, {160}, {255}}), 2)), ElementsAre(0, 0, 1, 1));
    EXPECT_THAT(middles(readRegions(stripes({{0}, {128}, {255}}), 3)), ElementsAre(0, 1, 2));
}

TEST_F(MaskFiles, TheColourOfAMissingStyleIsNamed)
{
    EXPECT_THAT(errorFrom([&] {
                    (void)readRegions(stripes({{255, 0, 0}, {0, 0, 255}}), 2);
                }),
                HasSubstr("mask: has blue in it, which stands for style 3, but the last style is number 2"));
}

TEST_F(MaskFiles, WaterIsThePaintTheBlueOrTheWhite)
{
    EXPECT_THAT(middles(readWater(stripes({{0}, {255}}))), ElementsAre(0, fullStroke));
    EXPECT_THAT(middles(readWater(stripes({{255, 255, 255}, {170, 211, 223}, {40, 160, 60}, {0, 0, 120}}))),
                ElementsAre(0, fullStroke, 0, fullStroke));
    EXPECT_THAT(middles(readWater(stripes({{255, 255, 255, 0}, {0, 0, 0, 255}}))), ElementsAre(0, fullStroke));
    EXPECT_THAT(middles(swapLandAndWater(readWater(stripes({{0}, {255}})))), ElementsAre(fullStroke, 0));
}

TEST_F(MaskFiles, WhatIsWrittenReadsBack)
{
    const Regions regions = tabulate({16, 3}, [](int x, int y) { return static_cast<std::int8_t>((x + y) % 8); });
    writeRegions(regions, folder / "regions.png");
    EXPECT_EQ(readRegions(folder / "regions.png", 8), regions);
    const Sketch water = mapCells([](std::int8_t style) { return style < 3 ? fullStroke : std::int8_t{0}; }, regions);
    writeWater(water, folder / "water.png");
    EXPECT_EQ(readWater(folder / "water.png"), water);
}

} // namespace
} // namespace ridgeline
