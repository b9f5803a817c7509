#pragma once

#include "core/grid/colour.h"
#include "core/io/import_options.h"

#include <limits>

// Heights in the three bytes of a colour, as map tiles hold them.
namespace ridgeline {

/// The height in metres that a colour stands for, or NaN if it stands for no data. Channels run from 0 to 255.
[[nodiscard]] constexpr float decode(ColourCode code, double red, double green, double blue, CustomCode custom = {})
{
    constexpr double signBit = 1 << 23;
    const double number = 65536 * red + 256 * green + blue;
    switch (code) {
    case ColourCode::TerrainRgb:
        return static_cast<float>(number / 10 - 10000);
    case ColourCode::Terrarium:
        return static_cast<float>(number / 256 - 32768);
    case ColourCode::Gsi:
        return number == signBit ? std::numeric_limits<float>::quiet_NaN()
                                 : static_cast<float>((number < signBit ? number : number - 2 * signBit) / 100);
    case ColourCode::Custom:
        break;
    }
    return static_cast<float>(custom.base + custom.step * number);
}

/// A way to read a picture's colours as heights that are found on Earth.
struct PlausibleCode {
    ColourCode code = ColourCode::TerrainRgb;
    Range heights; ///< metres, in the sample
};

/// The codes that a sample of a picture may be in, the likeliest first. There are none for a photograph or a painting.
/// `cellSize` is in metres.
[[nodiscard]] std::vector<PlausibleCode> plausibleColourCodes(const Channels& sample, const Mask& shown,
                                                              double cellSize);

} // namespace ridgeline
