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

/// The nearest level from 0 to 255.
[[nodiscard]] constexpr std::uint8_t toByte(float level)
{
    return static_cast<std::uint8_t>((static_cast<int>(2 * std::clamp(level, 0.0F, 255.0F)) + 1) / 2);
}

/// The colour this share of the way from one to another.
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

/// The same picture on another number of pixels.
[[nodiscard]] Grid<Rgb> resample(const Grid<Rgb>& picture, Size size);

/// The picture with each channel put through a filter of grids. An empty one stays empty.
template <class Filter>
[[nodiscard]] Grid<Rgb> filterChannels(const Grid<Rgb>& picture, Filter filter)
{
    if (picture.empty())
        return {};
    auto [red, green, blue] = splitChannels(picture);
    return joinChannels(filter(std::move(red)), filter(std::move(green)), filter(std::move(blue)));
}

} // namespace ridgeline
