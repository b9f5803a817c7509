#include "core/graphics/sun_shadow.h"

#include "core/grid/parallel.h"

#include <gtest/gtest.h>

#include <numbers>

namespace ridgeline {
namespace {

/// A round tower, 8 cells in radius and 20 high, in the middle of a plain.
HeightField tower()
{
    const auto height = [](int x, int y) { return std::hypot(x - 70, y - 60) <= 8 ? 200.0F : 0.0F; };
    return {tabulate({141, 121}, height), 10};
}

int lightAt(const Grid<std::uint8_t>& light, float bearing, float cellsFromTower)
{
    const float angle = bearing * std::numbers::pi_v<float> / 180;
    return light.nearest(Vec2{70, 60} + Vec2{std::sin(angle), -std::cos(angle)} * (8 + cellsFromTower));
}

TEST(SunShadow, FallsAwayFromTheSunAndIsAsLongAsGeometrySays)
{
    for (int degrees = 0; degrees < 360; degrees += 15) {
        const auto azimuth = static_cast<float>(degrees);
        const auto light = castSunShadows(tower(), {.azimuth = azimuth, .elevation = 45, .diameter = 0});
        EXPECT_EQ(lightAt(light, azimuth + 180, 16), 0) << azimuth;
        EXPECT_EQ(lightAt(light, azimuth + 180, 22), 255) << azimuth;
        for (const float side : {-90.0F, 0.0F, 90.0F})
            EXPECT_EQ(lightAt(light, azimuth + side, 8), 255) << azimuth;
    }
}

TEST(SunShadow, LengthensWithExaggeration)
{
    const auto light = castSunShadows(tower(), {.azimuth = 270, .elevation = 45, .diameter = 0}, 2);
    EXPECT_EQ(lightAt(light, 90, 39), 0);
    EXPECT_EQ(lightAt(light, 90, 41), 255);
}

TEST(SunShadow, FadesSteadilyAcrossThePenumbra)
{
    // The sun's edges, at 55 and 35 degrees, clear the tower from 14 and 28.6 cells away.
    const auto light = castSunShadows(tower(), {.azimuth = 270, .elevation = 45, .diameter = 20});
    EXPECT_EQ(lightAt(light, 90, 13), 0);
    for (int cells = 16; cells < 27; ++cells)
        EXPECT_LT(light(78 + cells, 60), light(79 + cells, 60)) << cells;
    EXPECT_EQ(lightAt(light, 90, 29), 255);
}

} // namespace
} // namespace ridgeline
