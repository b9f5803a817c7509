#include "core/project/file/rasters.h"

#include "core/grid/error.h"
#include "core/io/raster/raster_bytes.h"

namespace ridgeline::project_format {

int wholeNumber(const Json& object, const std::string& key, int least, int most)
{
    const Json& value = object.at(key);
    if (!value.is_number_integer() || value < least || value > most)
        throw Error(phrase("is damaged: its %1 is not a whole number from %2 to %3", key, least, most));
    return value;
}

Json RasterWriter::heights(const std::string& name, const HeightField* terrain)
{
    Json& entry = terrains_[terrain];
    if (terrain != nullptr && entry.is_null()) {
        const EncodedRaster tiff = encodeGeoTiff(*terrain);
        entry = add(name, terrain->heights.size(), {tiff.bytes.begin(), tiff.bytes.end()});
        entry["cell_size"] = terrain->cellSize;
    }
    return entry;
}

Json RasterWriter::picture(const std::string& name, const Grid<Rgb>* picture)
{
    return picture == nullptr ? Json() : add(name, picture->size(), encodePng(*picture, Progress()));
}

Json RasterWriter::add(const std::string& name, Size size, std::vector<std::uint8_t> bytes)
{
    entries.push_back({name, std::move(bytes), name.ends_with(".png")});
    return {{"file", name}, {"width", size.width}, {"height", size.height}};
}

HeightField RasterReader::heights(const Json& entry, int largestSide) const
{
    HeightField terrain{std::move(bands(entry, 1, largestSide).front()), entry.at("cell_size")};
    const auto sound = [](float height) { return std::abs(height) < 1e9F; };
    if (terrain.cellSize < 1e-6 || terrain.cellSize > 1e7 ||
        !std::all_of(terrain.heights.begin(), terrain.heights.end(), sound))
        throw Error(phrase("is damaged: it has a cell size or a height that no terrain can have"));
    return terrain;
}

std::vector<std::uint8_t> RasterReader::bytes(const std::string& name, std::size_t most) const
{
    try {
        return archive_.read(name, most);
    } catch (const Error& error) {
        throw Error(phrase("is damaged: %1 %2", name, error.what()));
    }
}

std::shared_ptr<const Grid<Rgb>> RasterReader::picture(const Json& entry, int largestSide) const
{
    if (entry.is_null())
        return nullptr;
    const auto byte = [](float level) { return static_cast<std::uint8_t>(clampedLevel(level, 255)); };
    const auto colour = [&](float red, float green, float blue) { return Rgb{byte(red), byte(green), byte(blue)}; };
    const std::vector<Grid<float>> channels = bands(entry, 3, largestSide);
    return std::make_shared<const Grid<Rgb>>(mapCells(colour, channels[0], channels[1], channels[2]));
}

std::vector<Grid<float>> RasterReader::bands(const Json& entry, int count, int largestSide) const
{
    progress_.checkCancelled();
    constexpr int longestStrip = 1 << 18;
    const int width = wholeNumber(entry, "width", 1, longestStrip);
    const int height = wholeNumber(entry, "height", 1, std::min(longestStrip, largestSide * largestSide / width));
    const std::string name = entry.at("file");
    try {
        return decodeBands(archive_.read(name, headerBytes + 5 * static_cast<std::size_t>(width) * height),
                           {width, height}, count);
    } catch (const Error& error) {
        throw Error(phrase("is damaged: %1 %2", name, error.what()));
    }
}

} // namespace ridgeline::project_format
