#pragma once

#include "core/io/raster/png.h"
#include "core/synthesis/design.h"

namespace ridgeline {

constexpr Rgb ridgeColour{255, 106, 56};
constexpr Rgb valleyColour{38, 150, 255};
constexpr Rgb lockColour{255, 224, 102};
constexpr Rgb waterColour{110, 220, 255};
constexpr Rgb rerollColour{214, 130, 255};
/// In the order of `Material`.
inline constexpr std::array<Rgb, 8> materialTints{{{120, 120, 135},
                                                   {200, 190, 175},
                                                   {170, 110, 60},
                                                   {150, 220, 70},
                                                   {20, 130, 70},
                                                   {255, 220, 130},
                                                   {90, 170, 210},
                                                   {255, 255, 255}}};

struct InkColours {
    Rgb positive = ridgeColour;
    Rgb negative = valleyColour;
};

using OverlayPixel = Rgba;

/// Where the pixels of a picture fall on a sketch.
struct OverlayWindow {
    Size pixels;
    Vec2 first;        ///< the centre of the top left pixel, in cells of the sketch
    Vec2 step{1, 1};   ///< cells to a pixel, across and down
    float outline = 1; ///< pixels wide
};

/// A sketch as a faint wash with a fine outline, through which the land stays readable.
/// It is drawn for the screen's own pixels, so the outline keeps its width at any zoom.
[[nodiscard]] Grid<OverlayPixel> drawStrokeOverlay(const Sketch& sketch, const OverlayWindow& window,
                                                   InkColours colours = {});

/// A style's colour in images of regions, made paler for the screen.
[[nodiscard]] Rgb regionTint(int style);

/// Regions as a border line in each style's tint, and a wash of this opacity on all but the first.
/// `first` is the number that stands for the first style. `colours` take the place of the tints.
[[nodiscard]] Grid<OverlayPixel> drawRegionOverlay(const Regions& regions, const OverlayWindow& window, float wash,
                                                   int first = 0, std::span<const Rgb> colours = {});

} // namespace ridgeline
