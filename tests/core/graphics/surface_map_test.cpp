#include "core/graphics/surface_map.h"

#include "core/grid/parallel.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(SurfaceMap, GivesAPlanesNormalRightUpToTheEdges)
{
    // Exaggerated, it rises 2 to the east and 2 to the south, so the normal is (-2, 2, 1) / 3.
    const HeightField plane{tabulate({20, 12}, [](int x, int y) { return static_cast<float>(5 * (x + y)); }), 5};
    for (const SurfaceTexel texel : mapSurface(plane, 2)) {
        ASSERT_NEAR(texel.normalEast, 127.5 * (1 - 2.0 / 3), 1);
        ASSERT_NEAR(texel.normalNorth, 127.5 * (1 + 2.0 / 3), 1);
    }
}

TEST(SurfaceMap, ValleysAreConcaveAndSeeLessSkyThanRidges)
{
    const auto zigzag = [](int x, int) { return static_cast<float>(std::abs(x % 40 - 20)); };
    const auto surface = mapSurface({tabulate({200, 8}, zigzag), 1});
    const SurfaceTexel valley = surface(100, 4);
    const SurfaceTexel ridge = surface(80, 4);
    EXPECT_LT(valley.openness, 128);
    EXPECT_GT(ridge.openness, 250);
    EXPECT_LT(valley.convexity, 64);
    EXPECT_GT(ridge.convexity, 192);
}

TEST(SurfaceMap, FlatGroundIsLevelAndOpen)
{
    const SurfaceTexel texel = mapSurface({Grid<float>({16, 16}), 30})(5, 5);
    EXPECT_EQ(texel.normalEast, 128);
    EXPECT_EQ(texel.openness, 255);
    EXPECT_EQ(texel.convexity, 128);
}

} // namespace
} // namespace ridgeline
