#include "core/io/raster/png.h"

#include "core/grid/parallel.h"
#include "core/io/files/replace_file.h"
#include "tests/support/files.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::testing {
namespace {

TEST(Png, AnyNumberOfStripsDecodesExactlyAndIsTheSameOnOneThread)
{
    const ScratchFolder folder;
    for (const Size size : {Size{1, 1}, {3, 500}, {700, 600}, {140'000, 3}}) {
        const Grid<float> levels =
            mapCells([](float noise) { return std::floor(32767 * (1 + noise)); }, whiteNoise(size, 1));
        const auto greys = mapCells([](float level) { return static_cast<std::uint16_t>(level); }, levels);
        const std::vector<std::uint8_t> bytes = encodePng(greys, {}, {});
        withThreads(1, [&] { EXPECT_TRUE(encodePng(greys, {}, {}) == bytes); });
        replaceFile(folder / "grey.png", bytes);
        EXPECT_TRUE(decodeRaster(folder / "grey.png").bands.at(0) == levels) << size.width;

        const Grid<float> reds = mapCells([](float level) { return std::floor(level / 256); }, levels);
        replaceFile(folder / "red.png", encodePng(joinChannels(reds, Grid<float>(size, 9), reds), Progress()));
        EXPECT_TRUE(decodeRaster(folder / "red.png").bands == std::vector({reds, Grid<float>(size, 9), reds}))
            << size.width;
    }
}

} // namespace
} // namespace ridgeline::testing
