#include "core/project/export.h"

#include "core/grid/parallel.h"
#include "core/io/paths.h"
#include "core/io/png.h"
#include "core/io/replace_file.h"
#include "core/project/colour_stage.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {

namespace fs = std::filesystem;

namespace {

Exported exportWith(const HeightField& terrain, std::span<const Companion> companions, const fs::path& file,
                    const Progress& progress)
{
    Exported exported;
    exported.companions = writeWith(
        file, [&] { exported.heightmap = writeHeightmap(terrain, file, progress); }, companions);
    return exported;
}

} // namespace

std::vector<Companion> weightMaps(const Classes& classes, int count, Size size, const Progress& progress)
{
    std::vector<Companion> maps(count);
    parallelFor(count, [&](int index) {
        progress.checkCancelled();
        maps[index] = {"class" + std::to_string(index + 1), encodePng(weightsOf(classes, index + 1, size), {})};
    });
    return maps;
}

std::vector<fs::path> writeWith(const fs::path& file, const std::function<void()>& write,
                                std::span<const Companion> companions)
{
    std::vector<fs::path> files;
    for (const Companion& companion : companions)
        checkWritable(files.emplace_back(
            file.parent_path() / pathFromUtf8(toUtf8(file.stem()).append("_").append(companion.name).append(".png"))));
    write();
    for (std::size_t index = 0; index < files.size(); ++index)
        replaceFile(files[index], companions[index].bytes);
    return files;
}

Exported exportLandscape(const Landscape& landscape, const fs::path& file, const Progress& progress)
{
    std::vector<Companion> companions;
    if (!landscape.colours.empty())
        companions.push_back({"colour", encodePng(landscape.colours, progress.part(0, 0.5F))});
    return exportWith(landscape.terrain, companions, file, progress.part(0.5F, 1));
}

Exported exportProject(const Project& project, const fs::path& file, const Progress& progress)
{
    const HeightField& terrain = *project.result();
    const ColourSettings& colour = project.colour;
    std::vector<Companion> companions;
    if (colour.active())
        companions =
            weightMaps(classesOf(project), static_cast<int>(colour.keys.size()), project.textured->size(), progress);
    if (project.texture()) {
        const bool showsWater =
            colour.active() && !colour.learns() && std::ranges::count(colour.rules, Habitat::Water, &Rule::habitat) > 0;
        const Grid<Rgb> texture = withWater(*project.texture(), showsWater ? Mask() : waterOn(terrain, project));
        companions.insert(companions.begin(), {"colour", encodePng(texture, progress.part(0, 0.6F))});
    }
    return exportWith(terrain, companions, file, progress.part(0.6F, 1));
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
