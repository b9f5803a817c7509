#include "core/io/mask_files.h"

#include "core/grid/masks.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/write_picture.h"

namespace ridgeline {
namespace {

/// A pixel with less chroma than this counts as grey: it is paper, or JPEG noise.
constexpr int leastChroma = 40;

int chromaOf(Rgb colour)
{
    return std::max({colour.red, colour.green, colour.blue}) - std::min({colour.red, colour.green, colour.blue});
}

/// A colour's hue, as a unit vector on the colour wheel.
Vec2 hueOf(Rgb colour)
{
    return normalised({static_cast<float>(2 * colour.red - colour.green - colour.blue),
                       1.732F * static_cast<float>(colour.green - colour.blue)});
}

std::int8_t nearestStyle(Rgb colour, int styleCount)
{
    if (chromaOf(colour) < leastChroma)
        return 0;
    const Vec2 hue = hueOf(colour);
    const auto likeness = [&](const RegionColour& style) { return dot(hue, hueOf(style.colour)); };
    return static_cast<std::int8_t>(
        std::ranges::max_element(regionColours.begin(), regionColours.begin() + styleCount, {}, likeness) -
        regionColours.begin());
}

/// Whether `pixels` is more than one in `oneIn` of a picture, and so more than stray pixels and blended edges explain.
bool isSignificant(int pixels, const Picture& picture, int oneIn)
{
    return pixels > picture.colours.count() / oneIn;
}

/// Reads a picture, and makes its transparent pixels black.
Picture readFlattened(const std::filesystem::path& file)
{
    Picture picture = readPicture(file);
    for (int cell = 0; cell < picture.opacity.count(); ++cell)
        if (picture.opacity[cell] < 0.5F)
            picture.colours[cell] = {};
    return picture;
}

void checkNoStyleIsMissing(const Picture& picture, int styleCount, const std::filesystem::path& file)
{
    // Only a near-exact hue counts as a missing style's colour, so that an orange-red still serves as red.
    for (int style = styleCount; style < mostStyles; ++style) {
        const Vec2 hue = hueOf(regionColours[style].colour);
        const auto hasHue = [&](Rgb colour) {
            return chromaOf(colour) >= leastChroma && dot(hueOf(colour), hue) > 0.99F;
        };
        if (isSignificant(countMarked(maskOf(hasHue, picture.colours)), picture, 100))
            throw fileError(file, phrase("has %1 in it, which stands for style %2, but the last style is number %3",
                                         phrase(regionColours[style].name), style + 1, styleCount));
    }
}

Sketch asPaint(const Mask& wet)
{
    return mapCells([](std::uint8_t water) { return water ? fullStroke : std::int8_t{0}; }, wet);
}

} // namespace

Regions readRegions(const std::filesystem::path& file, int styleCount)
{
    const Picture picture = readFlattened(file);
    const auto isColourful = [](Rgb colour) { return chromaOf(colour) >= leastChroma; };
    if (!isSignificant(countMarked(maskOf(isColourful, picture.colours)), picture, 2000))
        return mapCells(
            [&](Rgb colour) { return static_cast<std::int8_t>((lumaOf(colour) * (styleCount - 1) + 127) / 255); },
            picture.colours);
    checkNoStyleIsMissing(picture, styleCount, file);
    return mapCells([&](Rgb colour) { return nearestStyle(colour, styleCount); }, picture.colours);
}

void writeRegions(const Regions& regions, const std::filesystem::path& file)
{
    const auto colourOf = [](std::int8_t style) {
        return regionColours[style > 0 && style < mostStyles ? style : 0].colour;
    };
    writePicture(mapCells(colourOf, regions), file);
}

Sketch readWater(const std::filesystem::path& file)
{
    const Picture picture = readFlattened(file);
    if (picture.hasTransparentBackground())
        return asPaint(maskOf([](float opacity) { return opacity >= 0.5F; }, picture.opacity));
    const Mask blue = maskOf(
        [](Rgb colour) {
            return colour.blue - colour.red >= leastChroma && colour.blue + leastChroma / 2 >= colour.green;
        },
        picture.colours);
    if (isSignificant(countMarked(blue), picture, 2000))
        return asPaint(blue);
    return asPaint(maskOf([](Rgb colour) { return lumaOf(colour) >= 128; }, picture.colours));
}

void writeWater(const Sketch& water, const std::filesystem::path& file)
{
    writePicture(mapCells([](std::int8_t paint) { return isWet(paint) ? Rgb{255, 255, 255} : Rgb{}; }, water), file);
}

Sketch readErosionMask(const std::filesystem::path& file)
{
    return mapCells([](Rgb colour) { return static_cast<std::int8_t>(lumaOf(colour) / 2 - fullStroke); },
                    readFlattened(file).colours);
}

Sketch readLocks(const std::filesystem::path& file)
{
    return mapCells([](Rgb colour) { return lumaOf(colour) > 127 ? fullStroke : std::int8_t{0}; },
                    readFlattened(file).colours);
}

Sketch swapLandAndWater(const Sketch& water)
{
    return mapCells([](std::int8_t paint) { return static_cast<std::int8_t>(fullStroke - std::max<int>(paint, 0)); },
                    water);
}

} // namespace ridgeline
