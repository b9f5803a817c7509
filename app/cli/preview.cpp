#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/analysis/level_sheets.h"
#include "core/graphics/shaded_relief.h"
#include "core/grid/masks.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/write_picture.h"
#include "core/io/roads_file.h"
#include "core/project/pipeline.h"
#include "core/rivers/rivers.h"

namespace ridgeline::cli {
namespace {

/// Lines as roads that go just where they do.
Works roadsAlong(const std::vector<Route>& lines)
{
    Works works;
    for (const Route& line : lines) {
        Road& road = works.roads.emplace_back();
        road.width = line.width;
        for (const Vec2 place : line.places)
            road.points.push_back({place});
    }
    return works;
}

ReliefMapContents contentsToDraw(const PreviewArguments& arguments, Console& console, const Progress& progress)
{
    if (extensionOf(arguments.terrain.file) == ".ridge") {
        const Project project = readProject(arguments.terrain.file, progress.part(0, 0.3F));
        return reliefMapContentsOf(Pipeline().complete(project, progress.part(0.3F, 0.8F)).project,
                                   progress.part(0.8F, 1));
    }
    const Elevation elevation = load(arguments.terrain, console, progress.part(0, 0.6F));
    ReliefMapContents contents{std::make_shared<const HeightField>(levelSea(elevation))};
    if (!arguments.finished) {
        contents.water = maskOf([](float depth) { return depth > 0; }, seaDepthsOf(elevation));
        return contents;
    }
    contents.water = guessSeaAndLakes(contents.terrain->heights);
    contents.rivers = std::make_shared<const RiverNetwork>(
        findRivers(*contents.terrain, contents.water, arguments.wetness, progress.part(0.6F, 1)));
    return contents;
}

} // namespace

void preview(const PreviewArguments& arguments, Console& console)
{
    checkPictureDestination(arguments.output);
    InputFiles inputs;
    for (const auto& file : {arguments.terrain.file, arguments.colour, arguments.roads})
        inputs.add(file);
    inputs.check(arguments.output);

    const Progress& progress = console.progress();
    ReliefMapContents contents = contentsToDraw(arguments, console, progress.part(0, 0.4F));
    const HeightField& terrain = *contents.terrain;
    if (!arguments.colour.empty()) {
        contents.colours = std::make_shared<const Grid<Rgb>>(readPicture(arguments.colour).colours);
        aboutFile(arguments.colour,
                  [&] { checkSameShape(contents.colours->size(), terrain.heights.size(), "the terrain"); });
    }
    if (!arguments.roads.empty()) {
        const RoutesRead lines = readRoutes(arguments.roads, groundSizeOf(terrain));
        console.note(arguments.roads, lines.notes);
        contents.works = std::make_shared<const Works>(roadsAlong(lines.routes));
    }
    writePicture(arguments.finished ? drawReliefMap(contents, arguments.map, progress.part(0.4F, 0.8F))
                                    : shadeRelief(terrain.heights, reliefScaleOf(terrain), contents.water,
                                                  contents.colours ? *contents.colours : Grid<Rgb>()),
                 arguments.output, progress.part(0.8F, 1));
}

} // namespace ridgeline::cli
