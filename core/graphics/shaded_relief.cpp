#include "core/graphics/shaded_relief.h"

#include "core/graphics/surface_map.h"
#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

#include <array>

namespace ridgeline {
namespace {

/// Linear light or reflectance, decoded with a gamma of 2: near enough to sRGB for a map, and encoded by a square root.
struct Colour {
    float red = 0;
    float green = 0;
    float blue = 0;

    friend constexpr Colour operator+(Colour a, Colour b)
    {
        return {a.red + b.red, a.green + b.green, a.blue + b.blue};
    }
    friend constexpr Colour operator*(Colour a, Colour b)
    {
        return {a.red * b.red, a.green * b.green, a.blue * b.blue};
    }
    friend constexpr Colour operator*(Colour a, float s) { return a * Colour{s, s, s}; }
};

constexpr Colour fromBytes(float red, float green, float blue)
{
    return {square(red / 255), square(green / 255), square(blue / 255)};
}

Rgb toBytes(Colour colour)
{
    const auto encode = [](float value) { return static_cast<std::uint8_t>(std::sqrt(std::min(value, 1.0F)) * 255); };
    return {encode(colour.red), encode(colour.green), encode(colour.blue)};
}

/// The hypsometric tint for a height from 0 to 1: from meadow through dry grass and rock to snow.
Colour tintAt(float level)
{
    static constexpr std::array ramp{fromBytes(112, 146, 108), fromBytes(146, 168, 120), fromBytes(186, 188, 138),
                                     fromBytes(208, 194, 154), fromBytes(206, 184, 160), fromBytes(218, 208, 198),
                                     fromBytes(246, 245, 243)};
    constexpr int intervals = ramp.size() - 1;
    const float position = level * intervals;
    const int below = std::clamp(static_cast<int>(position), 0, intervals - 1);
    const float along = position - static_cast<float>(below);
    return ramp[below] * (1 - along) + ramp[below + 1] * along;
}

/// The colour of water, which is paler along the shore, where only about half of the surroundings are water.
Colour waterTint(float waterAround)
{
    const float deep = smoothstep(0.3F, 1, waterAround);
    return fromBytes(126, 172, 192) * (1 - deep) + fromBytes(78, 128, 166) * deep;
}

/// The factor from a rise between cells to the slope that is drawn. Gentle land is exaggerated, so that it still shows.
float slopePerRise(const HeightField& terrain)
{
    constexpr float legibleSlope = 0.4F;
    constexpr float mostExaggeration = 6;
    const auto cellSize = static_cast<float>(terrain.cellSize);
    const Grid<float>& heights = terrain.heights;
    const float slope =
        meanMagnitude(tabulate(heights.size(), [&](int x, int y) { return length(riseAt(heights, x, y)); })) / cellSize;
    return std::clamp(std::sqrt(legibleSlope / std::max(slope, 1e-6F)), 1.0F, mostExaggeration) / cellSize;
}

/// The light on a slope, from a warm sun and a cool sky. `prominence` is the slope down to the surrounding land, and
/// stands in for ambient occlusion: hollows see less of the sky.
Colour lightOn(Vec2 slope, float prominence)
{
    constexpr Colour sun{1.02F, 0.95F, 0.82F};
    constexpr Colour sky{0.20F, 0.24F, 0.33F};
    const float up = 1 / std::sqrt(1 + dot(slope, slope));
    const float facing = (dot(slope, {0.54F, 0.54F}) + 0.645F) * up; // the sun is 40 degrees high
    // A little wrap lighting keeps the shape readable on slopes that face away from the sun.
    const float direct = square(std::max(facing + 0.25F, 0.0F) / 1.25F);
    const float openness = 1 + 0.6F * prominence / (0.5F + std::abs(prominence));
    return sun * (direct * (0.8F + 0.2F * openness)) + sky * (up * openness);
}

} // namespace

ReliefScale reliefScaleOf(const HeightField& terrain)
{
    return {rangeOf(terrain.heights), slopePerRise(terrain)};
}

Grid<Rgb> shadeRelief(const HeightField& terrain, const Mask& water)
{
    return terrain.heights.empty() ? Grid<Rgb>() : shadeRelief(terrain.heights, reliefScaleOf(terrain), water);
}

Grid<Rgb> shadeRelief(const Grid<float>& heights, const ReliefScale& scale, const Mask& water, const Grid<Rgb>& colours)
{
    const Grid<Rgb> drape = resample(colours, heights.size());
    constexpr float reach = 6;         // cells
    constexpr float drapeGain = 1.35F; // makes level ground show the draped colour at its own brightness
    const Grid<float> around = blur(heights, reach);
    const Range range = scale.heights;
    const float levelPerMetre = range.span() > 0 ? 1 / range.span() : 0;
    const float gain = scale.slopePerRise;
    const Grid<float> openWater = blur(asNumbers(water), reach);
    return tabulate(heights.size(), [&](int x, int y) {
        if (!water.empty() && water(x, y))
            return toBytes(waterTint(openWater(x, y)));
        const float height = heights(x, y);
        const Colour light = lightOn(riseAt(heights, x, y) * gain, (height - around(x, y)) * gain / reach);
        if (!drape.empty())
            return toBytes(fromBytes(drape(x, y).red, drape(x, y).green, drape(x, y).blue) * light * drapeGain);
        return toBytes(tintAt(std::clamp((height - range.min) * levelPerMetre, 0.0F, 1.0F)) * light);
    });
}

Grid<Rgb> withWater(Grid<Rgb> texture, const Mask& water, Size whole, Rect window)
{
    if (water.empty())
        return texture;
    const auto painted = [](Rgb land, float wet, float around) {
        const float share = smoothstep(0.3F, 0.7F, wet);
        return share > 0 ? toBytes(fromBytes(land.red, land.green, land.blue) * (1 - share) +
                                   waterTint(around) * (0.4F * share))
                         : land;
    };
    const auto wetness = [&](float sigma) {
        const auto blurred = [&](Rect area) {
            const Rect around = area.grown(static_cast<int>(std::ceil(3 * sigma))).intersected(water.bounds());
            return blur(asNumbers(water.cropped(around)), sigma).cropped(area.within(around));
        };
        return resample(blurred, {water.size(), whole}, window);
    };
    return mapCells(painted, texture, wetness(0), wetness(6));
}

} // namespace ridgeline
