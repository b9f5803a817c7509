#include "core/io/raster/picture_file.h"

#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "core/io/files/text.h"
#include "core/io/raster/raster_file.h"

namespace ridgeline {
namespace {

Picture readIndexed(RasterFile& raster, const GDALColorTable& palette)
{
    const auto entryOf = [&](float index) {
        const GDALColorEntry* entry = palette.GetColorEntry(static_cast<int>(index));
        if (!entry)
            throw raster.error(phrase("is damaged: it uses a colour that its palette lacks"));
        return *entry;
    };
    const Grid<float> indices = raster.read(raster.band());
    const auto colour = [&](float index) {
        const GDALColorEntry entry = entryOf(index);
        return Rgb{toByte(entry.c1), toByte(entry.c2), toByte(entry.c3)};
    };
    return {mapCells(colour, indices), mapCells([&](float index) { return entryOf(index).c4 / 255.0F; }, indices)};
}

Picture readDirect(RasterFile& raster)
{
    std::vector<Grid<float>> bands;
    float brightest = 0;
    for (int number = 1; number <= (raster.isRgb() ? 3 : 1); ++number) {
        const Grid<float>& band = bands.emplace_back(raster.read(raster.band(number)));
        if (!std::all_of(band.begin(), band.end(), [](float level) { return std::isfinite(level); }))
            throw raster.error(phrase("is not a picture: it holds values that are not numbers"));
        brightest = std::max(brightest, rangeOf(band).max);
    }
    // Floating point runs to 1 in most paint programs, but to 255 or 65535 in some.
    float white = raster.topLevel();
    if (white == 1 && GDALDataTypeIsFloating(raster.band().GetRasterDataType()))
        white = brightest <= 2 ? 1 : brightest <= 256 ? 255 : 65535;
    const auto colour = [&](float red, float green, float blue) {
        return Rgb{toByte(red * 255 / white), toByte(green * 255 / white), toByte(blue * 255 / white)};
    };
    Picture picture{mapCells(colour, bands.front(), bands[bands.size() / 2], bands.back())};
    bands.clear();

    GDALRasterBand& last = raster.band(raster.dataset().GetRasterCount());
    if (last.GetColorInterpretation() == GCI_AlphaBand)
        picture.opacity =
            mapCells([&](float alpha) { return alpha > 0 ? std::min(alpha / white, 1.0F) : 0; }, raster.read(last));
    else if (raster.band().GetMaskFlags() != GMF_ALL_VALID)
        picture.opacity = mapCells([](float valid) { return valid / 255; }, raster.read(*raster.band().GetMaskBand()));
    return picture;
}

Compression compressionOf(const RasterFile& raster)
{
    const char* codec = raster.dataset().GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE");
    const std::string_view name = codec ? codec : raster.format();
    return name.ends_with("JPEG") || name == "WEBP" ? Compression::Lossy : Compression::Lossless;
}

/// Applies the Exif orientation. A camera stores its sensor's rows, with a tag from 1 to 8 that says how to turn them.
template <class T>
Grid<T> upright(Grid<T> stored, const RasterFile& raster)
{
    const char* tag = raster.dataset().GetMetadataItem("EXIF_Orientation");
    const int orientation = tag ? std::atoi(tag) : 1;
    if (orientation < 2 || orientation > 8)
        return stored;
    const bool transposed = orientation >= 5;
    const bool columnsReversed = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool rowsReversed = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const Size size = stored.size();
    return tabulate(transposed ? Size{size.height, size.width} : size, [&](int x, int y) {
        if (transposed)
            std::swap(x, y);
        return stored(columnsReversed ? size.width - 1 - x : x, rowsReversed ? size.height - 1 - y : y);
    });
}

} // namespace

bool Picture::hasTransparentBackground() const
{
    return std::count_if(opacity.begin(), opacity.end(), [](float alpha) { return alpha < 0.5F; }) >
           opacity.count() / 20;
}

Picture readPicture(const std::filesystem::path& file)
{
    RasterFile raster(file);
    const GDALColorTable* palette = raster.band().GetColorTable();
    Picture stored = palette ? readIndexed(raster, *palette) : readDirect(raster);
    return {upright(std::move(stored.colours), raster), upright(std::move(stored.opacity), raster),
            compressionOf(raster), raster.dataset().GetMetadataItem(ownSketchKey) != nullptr};
}

void checkSameShape(Size picture, Size grid, const std::string& other)
{
    const double stretch = static_cast<double>(picture.width) * grid.height / picture.height / grid.width;
    if (std::abs(std::log(stretch)) > 0.01 + 1.0 / std::min(picture.shorter(), grid.shorter()))
        throw Error(phrase("is %1, which is not the shape of %2 (%3)", toText(picture), other, toText(grid)));
}

std::uint8_t lumaOf(Rgb colour)
{
    return static_cast<std::uint8_t>((299 * colour.red + 587 * colour.green + 114 * colour.blue + 500) / 1000);
}

} // namespace ridgeline
