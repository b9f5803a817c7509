#include "core/drawings/hues.h"

namespace ridgeline::drawings {
namespace {

float chromaOf(Rgb colour)
{
    return static_cast<float>(std::max({colour.red, colour.green, colour.blue}) -
                              std::min({colour.red, colour.green, colour.blue}));
}

/// Degrees round the colour wheel: 0 is red, 120 green and 240 blue.
float hueOf(Rgb colour)
{
    const auto [red, green, blue] = std::array<int, 3>{colour.red, colour.green, colour.blue};
    const int most = std::max({red, green, blue});
    const auto sixths = [&](int from, int rise) {
        return static_cast<float>(from) + static_cast<float>(rise) / std::max(chromaOf(colour), 1.0F);
    };
    return std::fmod(60 * (most == red     ? sixths(6, green - blue)
                           : most == green ? sixths(2, blue - red)
                                           : sixths(4, red - green)),
                     360.0F);
}

} // namespace

MapMeaning customaryMeaningOf(Rgb colour)
{
    const float brightness = brightnessOf(colour);
    const float chroma = chromaOf(colour);
    const float hue = hueOf(colour);
    if (chroma >= 14 && hue >= 165 && hue < 262)
        return MapMeaning::Water;
    if (chroma >= 16 && hue >= (brightness < 130 ? 58.0F : 68.0F) && hue < 165)
        return MapMeaning::Lowland;
    if (brightness < 50)
        return MapMeaning::Nothing;
    if (chroma < 16 || (brightness > 228 && chroma < 32))
        return brightness > 185 ? MapMeaning::Summits : MapMeaning::Mountains;
    if (hue >= 12 && hue < 68)
        return brightness > 152 ? MapMeaning::Hills : MapMeaning::Mountains;
    // Dull reds and purples are rock, and bright ones are roads and names.
    return chroma < 100 ? MapMeaning::Mountains : MapMeaning::Nothing;
}

bool isBlueOver(Rgb colour, Rgb background)
{
    const auto transmitted = [&](auto channel) {
        return static_cast<float>(colour.*channel + 8) / static_cast<float>(background.*channel + 8);
    };
    const float red = transmitted(&Rgb::red);
    const float blue = transmitted(&Rgb::blue);
    return (isBlue(colour) && chromaOf(colour) > 28) ||
           (red < 0.92F && blue > 0.72F && blue - red > 0.2F && blue > transmitted(&Rgb::green) + 0.05F);
}

} // namespace ridgeline::drawings
