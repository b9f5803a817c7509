#include "core/analysis/unshade.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

// A "tone" is the logarithm of a pixel's level, so that shading, which multiplies levels, adds to tones.
constexpr float darkest = 8;           ///< added to each level, since the logarithm of a black one is only noise
constexpr float shadingSigma = 7;      ///< cells of blur: broader changes of tone are taken for albedo, not shading
constexpr float toneTolerance = 0.05F; ///< how far a slope's correction may overshoot the tone around it

/// The horizontal components of the ground's unit normals.
Grid<Vec2> horizontalNormals(const HeightField& terrain)
{
    const Grid<float>& heights = terrain.heights;
    return tabulate(heights.size(), [&](int x, int y) {
        const Vec2 fall = Vec2{heights.clamped(x - 1, y) - heights.clamped(x + 1, y),
                               heights.clamped(x, y - 1) - heights.clamped(x, y + 1)} /
                          static_cast<float>(2 * terrain.cellSize);
        return fall / std::sqrt(1 + dot(fall, fall));
    });
}

/// Estimates the sun as the gradient of tone with respect to the horizontal normal, by least squares on high-pass
/// filtered values.
Vec2 findSun(const Grid<float>& tones, const Grid<Vec2>& facing, const Mask& where)
{
    const auto local = [&](const Grid<float>& values) {
        Grid<float> band = bandPass(values, 0, shadingSigma);
        return where.empty() ? band : mapCells(std::multiplies<>(), band, asNumbers(where));
    };
    const Grid<float> east = local(mapCells([](Vec2 normal) { return normal.x; }, facing));
    const Grid<float> south = local(mapCells([](Vec2 normal) { return normal.y; }, facing));
    const Grid<float> tone = local(tones);
    const double ee = meanProduct(east, east) + 1e-4;
    const double ss = meanProduct(south, south) + 1e-4;
    const double es = meanProduct(east, south);
    const double et = meanProduct(east, tone);
    const double st = meanProduct(south, tone);
    const double determinant = ee * ss - es * es;
    return {static_cast<float>((et * ss - st * es) / determinant),
            static_cast<float>((st * ee - et * es) / determinant)};
}

/// Around each cell, the tone of the ground that is not in shadow.
Grid<float> litTone(const Grid<float>& tones, const Grid<float>& shadow)
{
    const Grid<float> lit = mapCells([](float share) { return square(1.02F - share); }, shadow);
    return mapCells(std::divides<>(), blur(mapCells(std::multiplies<>(), tones, lit), shadingSigma),
                    blur(lit, shadingSigma));
}

/// A shadow mask from 0 to 1: ground much darker than its surroundings, on or near slopes that face away from the sun.
Grid<float> findShadows(const Grid<float>& tones, const Grid<Vec2>& facing, Vec2 sun)
{
    const Grid<float> lee =
        blur(mapCells([&](Vec2 normal) { return std::max(0.0F, -dot(sun, normal)); }, facing), 2.5F);
    Grid<float> shadow = mapCells([](float away) { return 0.7F * smoothstep(0.05F, 0.4F, away); }, lee);
    const auto shaded = [](float tone, float around, float away) {
        return smoothstep(0, -0.7F, tone - around) * smoothstep(0, 0.05F, away);
    };
    for (int round = 0; round < 2; ++round)
        shadow = mapCells(shaded, tones, litTone(tones, shadow), lee);
    return shadow;
}

} // namespace

Grid<Rgb> unshade(const Grid<Rgb>& photograph, const HeightField& terrain, const Mask& where)
{
    const Grid<Vec2> facing = horizontalNormals(terrain);
    const Grid<float> grey = mapCells(
        [](Rgb colour) { return std::log(static_cast<float>(colour.red + colour.green + colour.blue) / 3 + darkest); },
        photograph);
    const Vec2 sun = findSun(grey, facing, where);
    const Grid<float> shadow = findShadows(grey, facing, sun);

    // A little of each shadow is left, since it cannot be told apart from the ground's own fine variation.
    const auto relit = [&](float tone, float around, Vec2 normal, float shade) {
        const float seen = tone - around;
        const float level =
            std::clamp(seen - 0.6F * dot(sun, normal), std::min(seen, -toneTolerance), std::max(seen, toneTolerance));
        return std::exp(around + level * (1 - 0.72F * shade)) - darkest;
    };
    return filterChannels(photograph, [&](const Grid<float>& levels) {
        const Grid<float> tones = mapCells([](float level) { return std::log(level + darkest); }, levels);
        return mapCells(relit, tones, litTone(tones, shadow), facing, shadow);
    });
}

} // namespace ridgeline
