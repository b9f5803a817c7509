#pragma once

#include "core/grid/colour.h"
#include "core/grid/progress.h"
#include "core/grid/statistics.h"

#include <optional>
#include <string>

// GDAL decodes PNG pixels for us, but it neither reads nor writes the chunks that give them a physical scale.
namespace ridgeline {

/// The linear meaning of a PNG's levels: its pCAL chunk.
struct PngHeights {
    double lowest = 0; ///< at level 0
    double span = 0;   ///< the height from level 0 to the top level
    std::string unit = "m";
};

/// The extent of a PNG's pixels: its sCAL chunk.
struct PngCells {
    double width = 0;
    double height = 0;
    bool inRadians = false; ///< whether the width and height are radians rather than metres
};

struct PngTags {
    std::optional<PngHeights> heights;
    std::optional<PngCells> cells;
    std::string textKey; ///< one tEXt chunk, unless this is empty
    std::string text;
};

/// An sRGB colour with straight alpha, laid out as four bytes.
struct Rgba {
    Rgb colour;
    std::uint8_t opacity = 0;

    friend bool operator==(Rgba, Rgba) = default;
};

/// The bytes of a PNG file with no gamma, profile or date in it.
[[nodiscard]] std::vector<std::uint8_t> encodePng(const Grid<std::uint8_t>& grey, const PngTags& tags);
[[nodiscard]] std::vector<std::uint8_t> encodePng(const Grid<std::uint16_t>& grey, const PngTags& tags,
                                                  const Progress& progress);
[[nodiscard]] std::vector<std::uint8_t> encodePng(const Grid<Rgb>& picture, const Progress& progress);
[[nodiscard]] std::vector<std::uint8_t> encodePng(const Grid<Rgba>& picture);

/// The scale of the PNG that GDAL knows by this name, as far as it has a valid one. Text is left to GDAL.
[[nodiscard]] PngTags readPngScale(const char* gdalName);

} // namespace ridgeline
