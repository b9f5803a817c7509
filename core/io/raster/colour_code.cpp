#include "core/io/raster/colour_code.h"

namespace ridgeline {

std::optional<ColourCode> guessColourCode(const Channels& sample, const Mask& shown)
{
    const auto& [red, green, blue] = sample;
    // In a height code, green wraps round whenever red steps, so the two change in opposite directions. In an ordinary
    // picture they rise together.
    int carries = 0;
    int others = 0;
    for (int cell = 1; cell < red.count(); ++cell)
        if (const float rise = red[cell] - red[cell - 1];
            rise != 0 && cell % red.width() != 0 && shown[cell] && shown[cell - 1])
            ++(rise * (green[cell] - green[cell - 1]) < 0 ? carries : others);
    if (others > carries / 2)
        return std::nullopt;

    constexpr Limits earth{-11'000, 9'000};
    for (const ColourCode code : {ColourCode::TerrainRgb, ColourCode::Terrarium}) {
        int strays = 0;
        for (int cell = 0; cell < red.count(); ++cell)
            strays += shown[cell] && !earth.hold(decode(code, red[cell], green[cell], blue[cell])) ? 1 : 0;
        if (strays <= red.count() / 100)
            return code;
    }
    return std::nullopt;
}

} // namespace ridgeline
