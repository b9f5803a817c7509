#include "core/project/library/large_examples.h"

#include "core/analysis/typical_part.h"
#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/project/style_library.h"
#include "tests/support/files.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

TEST(LargeExamples, TheTypicalPartHasBothKindsOfLandAndNoSea)
{
    // From west to east: sea, a plain, mountains and voids.
    const Grid<float> noise = whiteNoise({1024, 128}, 1);
    const Grid<float> heights = tabulate(noise.size(), [&](int x, int y) {
        return noise(x, y) * (x < 384 ? 0.0F : x < 640 ? 1.0F : 50.0F);
    });
    const Mask voids = tabulate(noise.size(), [](int x, int) -> std::uint8_t { return x >= 896; });
    EXPECT_EQ(typicalPart(heights, voids, {128, 128}), (Rect{576, 0, 704, 128}));
}

TEST(LargeExamples, AStyleTakesAPartInFullDetailUnlessItIsCropped)
{
    const ScratchFolder folder;
    const Grid<float> heights =
        tabulate({9000, 2000}, [](int x, int y) { return static_cast<float>(x + 50 * (y % 7)); });
    Style style = styleFromFile(writeRaster(
        folder / "vast.tif", {.bands = {heights}, .type = "Int16", .transform = GeoTransform{0, 25, 0, 0, 0, -25}}));
    const auto survey = withSurvey(style).survey;
    const Grid<float>& part = survey->terrain.heights;
    EXPECT_EQ(part.size(), (Size{4097 * 4097 / 2000, 2000}));
    const auto left = static_cast<int>(part(0, 0));
    EXPECT_TRUE(part == heights.cropped(part.bounds().movedBy(left, 0)));
    EXPECT_THAT(survey->notes, ::testing::Contains(::testing::EndsWith(phrase(": %1,0,%2,2000", left, part.width()))));

    style.settings.crop = {8900, 0, 9000, 100};
    EXPECT_EQ(exampleOf(withSurvey(style)).terrain.heights(0, 0), 8900);
}

} // namespace
} // namespace ridgeline::testing
