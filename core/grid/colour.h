#pragma once

#include "core/grid/grid.h"

#include <array>

namespace ridgeline {

/// An sRGB colour, laid out as three bytes.
struct Rgb {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    friend bool operator==(Rgb, Rgb) = default;
};

/// Rounds a value to the nearest byte, clamped to [0, 255].
[[nodiscard]] constexpr std::uint8_t toByte(float level)
{
    return static_cast<std::uint8_t>((static_cast<int>(2 * std::clamp(level, 0.0F, 255.0F)) + 1) / 2);
}

/// Linear interpolation of the sRGB bytes: `from` where `share` is 0, and `to` where it is 1.
[[nodiscard]] inline Rgb mix(Rgb from, Rgb to, float share)
{
    const auto level = [&](float a, float b) { return toByte(a + share * (b - a)); };
    return {level(from.red, to.red), level(from.green, to.green), level(from.blue, to.blue)};
}

/// A picture's red, green and blue, from 0 to 255, so that any filter can work on them.
using Channels = std::array<Grid<float>, 3>;

inline constexpr std::array rgbChannels{&Rgb::red, &Rgb::green, &Rgb::blue};

[[nodiscard]] Channels splitChannels(const Grid<Rgb>& picture);
[[nodiscard]] Grid<Rgb> joinChannels(const Grid<float>& red, const Grid<float>& green, const Grid<float>& blue);

/// Resamples a picture to another size, channel by channel.
[[nodiscard]] Grid<Rgb> resample(const Grid<Rgb>& picture, Size size);

/// Applies a filter of float grids to each channel of a picture. An empty picture stays empty.
template <class Filter>
[[nodiscard]] Grid<Rgb> filterChannels(const Grid<Rgb>& picture, Filter filter)
{
    if (picture.empty())
        return {};
    auto [red, green, blue] = splitChannels(picture);
    return joinChannels(filter(std::move(red)), filter(std::move(green)), filter(std::move(blue)));
}

} // namespace ridgeline
