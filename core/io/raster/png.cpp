#include "core/io/raster/png.h"

#include "core/grid/error.h"
#include "core/io/files/gdal_scope.h"
#include "core/io/files/text.h"
#include "core/io/raster/png_pixels.h"

#include <png.h>

#include <array>

namespace ridgeline {
namespace {

using Bytes = std::vector<std::uint8_t>;

/// libpng's error handler must not return. An exception, unlike its usual longjmp, runs our destructors.
[[noreturn]] void throwError(png_structp, png_const_charp message)
{
    throw Error(std::string("PNG: ") + message);
}

void ignoreWarning(png_structp, png_const_charp) {}

struct Encoder {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, throwError, ignoreWarning);
    png_infop info = png_create_info_struct(png);

    ~Encoder() { png_destroy_write_struct(&png, &info); }
};

struct Decoder {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, throwError, ignoreWarning);
    png_infop info = png_create_info_struct(png);

    ~Decoder() { png_destroy_read_struct(&png, &info, nullptr); }
};

void appendBytes(png_structp png, png_bytep data, std::size_t count)
{
    auto& bytes = *static_cast<Bytes*>(png_get_io_ptr(png));
    bytes.insert(bytes.end(), data, data + count);
}

void readBytes(png_structp png, png_bytep data, std::size_t count)
{
    if (VSIFReadL(data, 1, count, static_cast<VSILFILE*>(png_get_io_ptr(png))) != count)
        png_error(png, "truncated");
}

void setTags(const Encoder& encoder, PngTags tags, int topLevel)
{
    constexpr int exactDigits = 17;
    if (tags.heights) {
        std::string lowest = toText(tags.heights->lowest, exactDigits);
        std::string span = toText(tags.heights->span, exactDigits);
        std::array parameters{lowest.data(), span.data()};
        png_set_pCAL(encoder.png, encoder.info, "Height", 0, topLevel, PNG_EQUATION_LINEAR, parameters.size(),
                     tags.heights->unit.c_str(), parameters.data());
    }
    if (tags.cells)
        png_set_sCAL_s(encoder.png, encoder.info, tags.cells->inRadians ? PNG_SCALE_RADIAN : PNG_SCALE_METER,
                       toText(tags.cells->width, exactDigits).c_str(), toText(tags.cells->height, exactDigits).c_str());
    if (!tags.textKey.empty()) {
        const png_text text{
            .compression = PNG_TEXT_COMPRESSION_NONE, .key = tags.textKey.data(), .text = tags.text.data()};
        png_set_text(encoder.png, encoder.info, &text, 1);
    }
}

template <class Pixel>
Bytes encode(const Grid<Pixel>& pixels, int bits, int colourType, const PngTags& tags, const Progress& progress)
{
    Bytes bytes;
    const Encoder encoder;
    png_set_write_fn(encoder.png, &bytes, appendBytes, [](png_structp) {});
    png_set_IHDR(encoder.png, encoder.info, pixels.width(), pixels.height(), bits, colourType, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    setTags(encoder, tags, (1 << bits) - 1);
    png_write_info(encoder.png, encoder.info);
    const auto writeChunk = [&](const char* name, const Bytes& contents) {
        png_write_chunk(encoder.png, reinterpret_cast<png_const_bytep>(name), contents.data(), contents.size());
    };
    const PixelRows rows{reinterpret_cast<const std::uint8_t*>(pixels.data()), pixels.size(), sizeof(Pixel), bits / 8};
    for (const Bytes& strip : compressPngPixels(rows, progress))
        writeChunk("IDAT", strip);
    writeChunk("IEND", {});
    return bytes;
}

std::optional<PngHeights> heightsOf(const Decoder& decoder)
{
    png_charp purpose = nullptr;
    png_charp unit = nullptr;
    png_charpp parameters = nullptr;
    png_int_32 first = 0;
    png_int_32 last = 0;
    int equation = 0;
    int count = 0;
    if (!png_get_pCAL(decoder.png, decoder.info, &purpose, &first, &last, &equation, &count, &unit, &parameters) ||
        equation != PNG_EQUATION_LINEAR || count != 2 || first == last)
        return std::nullopt;
    const std::optional<double> base = parseNumber(parameters[0]);
    const std::optional<double> span = parseNumber(parameters[1]);
    if (!base || !span)
        return std::nullopt;
    const double levels = static_cast<double>(last) - first;
    // The converter hgt2png, known by this purpose string, departs from the standard: it counts from its lowest level.
    if (std::string_view(purpose) == "SRTM-HGT")
        return PngHeights{*base, *span * 65535 / levels, unit};
    return PngHeights{*base + *span * first / levels, *span, unit};
}

std::optional<PngCells> cellsOf(const Decoder& decoder)
{
    int unit = 0;
    png_charp widthText = nullptr;
    png_charp heightText = nullptr;
    if (!png_get_sCAL_s(decoder.png, decoder.info, &unit, &widthText, &heightText))
        return std::nullopt;
    const std::optional<double> width = parseNumber(widthText);
    const std::optional<double> height = parseNumber(heightText);
    if (!width || !height)
        return std::nullopt;
    return PngCells{*width, *height, unit == PNG_SCALE_RADIAN};
}

} // namespace

Bytes encodePng(const Grid<std::uint8_t>& grey, const PngTags& tags)
{
    return encode(grey, 8, PNG_COLOR_TYPE_GRAY, tags, {});
}

Bytes encodePng(const Grid<std::uint16_t>& grey, const PngTags& tags, const Progress& progress)
{
    return encode(grey, 16, PNG_COLOR_TYPE_GRAY, tags, progress);
}

Bytes encodePng(const Grid<Rgb>& picture, const Progress& progress)
{
    static_assert(sizeof(Rgb) == 3);
    return encode(picture, 8, PNG_COLOR_TYPE_RGB, {}, progress);
}

Bytes encodePng(const Grid<Rgba>& picture)
{
    return encode(picture, 8, PNG_COLOR_TYPE_RGBA, {}, {});
}

PngTags readPngScale(const char* gdalName)
{
    const GdalStream file = openGdalStream(gdalName);
    if (!file)
        return {};
    const Decoder decoder;
    png_set_read_fn(decoder.png, file.get(), readBytes);
    try {
        png_read_info(decoder.png, decoder.info);
    } catch (const Error&) {
        return {}; // reading the pixels reports the damage, with the file's name
    }
    return {heightsOf(decoder), cellsOf(decoder)};
}

} // namespace ridgeline
