#include "core/io/elevation/source.h"

#include <gdal.h>
#include <ogr_srs_api.h>

#include <cctype>

namespace ridgeline::elevation {
namespace {

struct TileCorner {
    int latitude = 0;  ///< degrees north, of the tile's south edge
    int longitude = 0; ///< degrees east, of its west edge
};

/// The corner that a name such as "Copy of N34W119 (1)" holds anywhere in it.
std::optional<TileCorner> cornerNamedIn(const std::string& name)
{
    const auto areDigits = [](std::string_view text) {
        return std::ranges::all_of(text, [](unsigned char letter) { return std::isdigit(letter) != 0; });
    };
    for (std::size_t at = 0; at + 7 <= name.size(); ++at) {
        const std::string word = lowerCase(name.substr(at, 7));
        if ((word[0] != 'n' && word[0] != 's') || (word[3] != 'e' && word[3] != 'w') || !areDigits(word.substr(1, 2)) ||
            !areDigits(word.substr(4)))
            continue;
        const TileCorner corner{std::stoi(word.substr(1, 2)) * (word[0] == 's' ? -1 : 1),
                                std::stoi(word.substr(4)) * (word[3] == 'w' ? -1 : 1)};
        if (corner.latitude >= -90 && corner.latitude < 90 && std::abs(corner.longitude) <= 180)
            return corner;
    }
    return std::nullopt;
}

} // namespace

std::optional<Size> srtmSizeOf(const Entry& entry)
{
    if (entry.extension() != ".hgt" || GDALIdentifyDriverEx(entry.name().c_str(), GDAL_OF_RASTER, nullptr, nullptr))
        return std::nullopt;
    for (const Size size : {Size{1201, 1201}, Size{3601, 3601}, Size{1801, 3601}})
        if (entry.length() == std::int64_t{2} * size.width * size.height)
            return size;
    return std::nullopt;
}

OpenSource openSrtm(const Entry& entry, Size size, const Progress& progress)
{
    OpenSource source = openRaw(entry, {size, RawSamples::Int16, ByteOrder::Big, 1}, progress);
    source->storage.raw = {};
    source->formatHasNoData = true;
    // The outermost samples lie on the whole degrees, so the tile reaches half a cell beyond them.
    const double across = 1.0 / (size.width - 1);
    const double down = 1.0 / (size.height - 1);
    if (const std::optional<TileCorner> corner = cornerNamedIn(entry.stem())) {
        source->scale = scaleOf({SRS_WKT_WGS84_LAT_LONG,
                                 {corner->longitude - across / 2, across, 0, corner->latitude + 1 + down / 2, 0, -down},
                                 size});
        return source;
    }
    const double cell = std::round(111'000 * down);
    source->scale = {.cells = CellLayout{cell, cell}, .heights = HeightScale()};
    source->scale.notes.push_back(phrase("only a name such as N34W119.hgt says where a tile lies: assumed the equator, "
                                         "so it may be too wide; give it back its name"));
    return source;
}

} // namespace ridgeline::elevation
