#include "core/io/write_heightmap.h"

#include "core/io/export_terrain.h"
#include "core/io/files/text.h"

namespace ridgeline {

WrittenHeightmap writeHeightmap(const HeightField& terrain, const std::filesystem::path& file, const Progress& progress)
{
    return exportTerrain(terrain, {}, file, {}, progress).heightmap;
}

std::string describe(const WrittenHeightmap& written)
{
    const std::string cells = toText(written.size) + " cells of " + toText(written.cellSize) + " m; ";
    const std::string lowest = toText(written.heights.min) + " m";
    const std::string highest = toText(written.heights.max) + " m";
    if (written.format == HeightmapFormat::Png || written.format == HeightmapFormat::Raw)
        return cells + "black is " + lowest + " and white is " + highest;
    return cells + "heights from " + lowest + " to " + highest;
}

} // namespace ridgeline
