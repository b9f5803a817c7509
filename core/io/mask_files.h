#pragma once

#include "core/graphics/shaded_relief.h"
#include "core/grid/phrase.h"
#include "core/synthesis/design.h"

#include <array>
#include <filesystem>
#include <string_view>

// Style regions, water and masks as images. Readers throw an Error that names the file and the cause.
namespace ridgeline {

struct RegionColour {
    std::string_view name;
    Rgb colour;
};

/// The colour that stands for each style.
constexpr std::array<RegionColour, mostStyles> regionColours{{{laterPhrase("red"), {255, 0, 0}},
                                                              {laterPhrase("green"), {0, 255, 0}},
                                                              {laterPhrase("blue"), {0, 0, 255}},
                                                              {laterPhrase("yellow"), {255, 255, 0}},
                                                              {laterPhrase("magenta"), {255, 0, 255}},
                                                              {laterPhrase("cyan"), {0, 255, 255}},
                                                              {laterPhrase("orange"), {255, 128, 0}},
                                                              {laterPhrase("violet"), {128, 0, 255}}}};

/// In a colour image, each pixel takes the style with the nearest hue, and black, grey, white and clear ones take the
/// first. In a grey image, the styles are evenly spaced from black to white.
/// It is an error if much of the image has the colour of a style beyond `styleCount`.
[[nodiscard]] Regions readRegions(const std::filesystem::path& file, int styleCount);
void writeRegions(const Regions& regions, const std::filesystem::path& file);

/// Reads a water mask. Water is the opaque pixels if the background is transparent; or else the blue ones, if there are
/// any; or else those brighter than mid grey.
[[nodiscard]] Sketch readWater(const std::filesystem::path& file);
/// Writes a water mask as a PNG, with water white and land black.
void writeWater(const Sketch& water, const std::filesystem::path& file);

/// Reads a picture as paint for erosion: white leaves the amount as it is, and black or clear takes all of it away.
[[nodiscard]] Sketch readErosionMask(const std::filesystem::path& file);

/// Reads a picture as locks: the ground under its white is locked.
[[nodiscard]] Sketch readLocks(const std::filesystem::path& file);

/// Land where there was water, and water where there was land.
[[nodiscard]] Sketch swapLandAndWater(const Sketch& water);

} // namespace ridgeline
