#include "core/project/export.h"

#include "core/io/paths.h"
#include "core/io/png.h"
#include "core/io/replace_file.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {

namespace fs = std::filesystem;

fs::path companionOf(const fs::path& heightmap, std::string_view map)
{
    return heightmap.parent_path() / pathFromUtf8(toUtf8(heightmap.stem()).append("_").append(map).append(".png"));
}

Exported exportLandscape(const HeightField& terrain, const Grid<Rgb>& colours, const fs::path& file,
                         const Progress& progress)
{
    if (colours.empty())
        return {writeHeightmap(terrain, file, progress)};
    // All that can fail or be cancelled comes first, so that the two files are never of different terrains.
    const fs::path companion = companionOf(file, "colour");
    checkWritable(companion);
    const std::vector<std::uint8_t> picture = encodePng(colours, progress.part(0, 0.6F));
    Exported exported{writeHeightmap(terrain, file, progress.part(0.6F, 1)), {companion}};
    replaceFile(companion, picture);
    return exported;
}

Exported exportProject(const Project& project, const fs::path& file, const Progress& progress)
{
    const HeightField& terrain = *project.result();
    return exportLandscape(terrain,
                           project.texture() ? withWater(*project.texture(), waterOn(terrain, project)) : Grid<Rgb>(),
                           file, progress);
}

std::string describe(const Exported& exported, const fs::path& file)
{
    std::string lines = toUtf8(file) + ": " + describe(exported.heightmap);
    for (const fs::path& companion : exported.companions)
        lines.append("\n").append(toUtf8(companion));
    return lines;
}

Mask waterOn(const HeightField& terrain, const Project& project)
{
    return project.water ? findWater(terrain.heights, *project.water,
                                     std::max(terrain.heights.width() / project.layout.size.width, 1))
                         : Mask();
}

} // namespace ridgeline
