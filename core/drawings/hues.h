#pragma once

#include "core/drawings/drawn_map.h"

namespace ridgeline::drawings {

/// The luma of Rec. 601, from 0 to 255.
[[nodiscard]] constexpr float brightnessOf(Rgb colour)
{
    return 0.299F * static_cast<float>(colour.red) + 0.587F * static_cast<float>(colour.green) +
           0.114F * static_cast<float>(colour.blue);
}

/// What a colour stands for by the custom of map makers.
[[nodiscard]] MapMeaning customaryMeaningOf(Rgb colour);

[[nodiscard]] inline bool isBlue(Rgb colour)
{
    return customaryMeaningOf(colour) == MapMeaning::Water;
}

/// Whether a colour is that of a thin blue line on a background, however much of the background shows through it.
[[nodiscard]] bool isBlueOver(Rgb colour, Rgb background);

} // namespace ridgeline::drawings
