#pragma once

#include "core/grid/colour.h"
#include "core/io/import_options.h"

// Heights in the three bytes of a colour, as map tiles hold them.
namespace ridgeline {

/// Metres.
[[nodiscard]] constexpr float decode(ColourCode code, double red, double green, double blue)
{
    const double number = 65536 * red + 256 * green + blue;
    return static_cast<float>(code == ColourCode::TerrainRgb ? number / 10 - 10000 : number / 256 - 32768);
}

/// The code under which some of a picture is land on Earth. None for a photograph or a painting.
[[nodiscard]] std::optional<ColourCode> guessColourCode(const Channels& sample, const Mask& shown);

} // namespace ridgeline
