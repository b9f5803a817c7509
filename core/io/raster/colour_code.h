#pragma once

#include "core/grid/colour.h"
#include "core/io/import_options.h"

// Heights in the three bytes of a colour, as map tiles hold them.
namespace ridgeline {

/// The height in metres that a colour stands for. Channels run from 0 to 255.
[[nodiscard]] constexpr float decode(ColourCode code, double red, double green, double blue)
{
    const double number = 65536 * red + 256 * green + blue;
    return static_cast<float>(code == ColourCode::TerrainRgb ? number / 10 - 10000 : number / 256 - 32768);
}

/// The code under which a sample of a picture decodes to heights found on Earth. None for a photograph or a painting.
[[nodiscard]] std::optional<ColourCode> guessColourCode(const Channels& sample, const Mask& shown);

} // namespace ridgeline
