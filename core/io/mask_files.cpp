#include "core/io/mask_files.h"

#include "core/grid/masks.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/write_picture.h"

namespace ridgeline {
namespace {

/// Below this, a pixel is grey: paper, or the noise of a JPEG.
constexpr int leastChroma = 40;

int chromaOf(Rgb colour)
{
    return std::max({colour.red, colour.green, colour.blue}) - std::min({colour.red, colour.green, colour.blue});
}

/// Where a colour lies on the colour wheel, at a distance of 1.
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

/// More than stray pixels and the blended edges between two colours.
bool isMuch(int pixels, const Picture& picture, int oneIn)
{
    return pixels > picture.colours.count() / oneIn;
}

/// With clear pixels made black.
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
    // Only the very colours count, so that an orange-red still serves as red.
    for (int style = styleCount; style < mostStyles; ++style) {
        const Vec2 hue = hueOf(regionColours[style].colour);
        const auto hasHue = [&](Rgb colour) {
            return chromaOf(colour) >= leastChroma && dot(hueOf(colour), hue) > 0.99F;
        };
        if (isMuch(countMarked(maskOf(hasHue, picture.colours)), picture, 100))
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
    if (!isMuch(countMarked(maskOf(isColourful, picture.colours)), picture, 2000))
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
    if (picture.hasClearGround())
        return asPaint(maskOf([](float opacity) { return opacity >= 0.5F; }, picture.opacity));
    const Mask blue = maskOf(
        [](Rgb colour) {
            return colour.blue - colour.red >= leastChroma && colour.blue + leastChroma / 2 >= colour.green;
        },
        picture.colours);
    if (isMuch(countMarked(blue), picture, 2000))
        return asPaint(blue);
    return asPaint(maskOf([](Rgb colour) { return lumaOf(colour) >= 128; }, picture.colours));
}

void writeWater(const Sketch& water, const std::filesystem::path& file)
{
    writePicture(mapCells([](std::int8_t paint) { return isWet(paint) ? Rgb{255, 255, 255} : Rgb{}; }, water), file);
}

Sketch swapLandAndWater(const Sketch& water)
{
    return mapCells([](std::int8_t paint) { return static_cast<std::int8_t>(fullStroke - std::max<int>(paint, 0)); },
                    water);
}

} // namespace ridgeline
