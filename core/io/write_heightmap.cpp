#include "core/io/write_heightmap.h"

#include "core/grid/parallel.h"
#include "core/io/paths.h"
#include "core/io/png.h"
#include "core/io/raster_bytes.h"
#include "core/io/replace_file.h"
#include "core/io/text.h"

namespace ridgeline {
namespace {

namespace fs = std::filesystem;

HeightmapFormat formatOf(const fs::path& file)
{
    const std::string extension = extensionOf(file);
    if (extension == ".tif" || extension == ".tiff")
        return HeightmapFormat::GeoTiff;
    if (extension == ".png")
        return HeightmapFormat::Png;
    throw fileError(file, "a heightmap's name must end in .tif or .png");
}

void writePng(const HeightField& terrain, const WrittenHeightmap& written, const fs::path& file,
              const Progress& progress)
{
    const double lowest = written.heights.min;
    const double span = written.heights.max - lowest;
    const double levelsPerMetre = span > 0 ? 65535 / span : 0;
    const Grid<std::uint16_t> levels = mapCells(
        [&](float height) { return static_cast<std::uint16_t>(std::lround((height - lowest) * levelsPerMetre)); },
        terrain.heights);
    const PngTags tags{.heights = PngHeights{lowest, span},
                       .cells = PngCells{terrain.cellSize, terrain.cellSize},
                       .textKey = "Description",
                       .text = describe(written)};
    replaceFile(file, encodePng(levels, tags, progress));
}

} // namespace

void checkHeightmapDestination(const fs::path& file)
{
    formatOf(file);
    checkWritable(file);
}

WrittenHeightmap writeHeightmap(const HeightField& terrain, const fs::path& file, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    if (heights.empty() || !std::all_of(heights.begin(), heights.end(), [](float h) { return std::isfinite(h); }))
        throw fileError(file, "cannot be written: the terrain lacks heights");
    const WrittenHeightmap written{formatOf(file), heights.size(), terrain.cellSize, rangeOf(heights)};
    if (written.format == HeightmapFormat::Png)
        writePng(terrain, written, file, progress);
    else
        replaceFile(file, aboutFile(file, [&] { return encodeGeoTiff(terrain, progress); }).bytes);
    return written;
}

std::string describe(const WrittenHeightmap& written)
{
    const std::string cells = toText(written.size) + " cells of " + toText(written.cellSize) + " m; ";
    const std::string lowest = toText(written.heights.min) + " m";
    const std::string highest = toText(written.heights.max) + " m";
    if (written.format == HeightmapFormat::Png)
        return cells + "black is " + lowest + " and white is " + highest;
    return cells + "heights from " + lowest + " to " + highest;
}

} // namespace ridgeline
