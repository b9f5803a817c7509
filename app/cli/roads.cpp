#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/grammar.h"
#include "core/analysis/level_sheets.h"
#include "core/earthworks/works.h"
#include "core/io/files/paths.h"
#include "core/io/roads_file.h"
#include "core/rivers/rivers.h"

namespace ridgeline::cli {
namespace {

struct RoadArguments {
    Input terrain;
    std::filesystem::path routes;
    std::filesystem::path pads;
    float wetness = DrainageSettings().wetness;
    Output output;
};

void roads(const RoadArguments& arguments, Console& console)
{
    if (arguments.routes.empty() && arguments.pads.empty())
        throw UsageError("give --roads or --pads (see --help)");
    const Progress& progress = console.progress();
    checkExport(arguments.output.file, arguments.output.options);
    const Elevation source = load(arguments.terrain, console, progress.part(0, 0.1F));
    HeightField terrain = levelSea(source);
    const RoutesRead routes =
        arguments.routes.empty() ? RoutesRead() : readRoutes(arguments.routes, groundSizeOf(terrain));
    const PadsRead pads = arguments.pads.empty() ? PadsRead() : readPads(arguments.pads, groundSizeOf(terrain));
    console.note(arguments.routes, routes.notes);
    console.note(arguments.pads, pads.notes);

    InputFiles inputs;
    inputs.add(arguments.terrain.file, FileRole::Heightmap);
    inputs.add(arguments.routes);
    inputs.add(arguments.pads);
    const Output output = sparingInputs(
        inputs, {.size = terrain.heights.size(), .cellSize = terrain.cellSize, .hasWorks = true}, arguments.output);

    const Mask water = guessSeaAndLakes(terrain.heights);
    const auto rivers =
        std::make_shared<const RiverNetwork>(findRivers(terrain, water, arguments.wetness, progress.part(0.1F, 0.2F)));
    const auto works = std::make_shared<const Works>(
        buildWorks(terrain, pads.pads, routes.routes, {water, rivers.get()}, progress.part(0.2F, 0.9F)));
    const std::vector<std::string> notes = notesOf(*works);
    if (!notes.empty() && notes.size() == works->roads.size())
        throw fileError(arguments.routes, notes.front());
    console.note(arguments.routes, notes);
    // The water is what it was before, since a pad is as level as a lake.
    write(terrain, source, output, console, progress.part(0.9F, 1), {.water = water, .rivers = rivers, .works = works});
}

} // namespace

void addRoads(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("roads", roads, "Build roads and level pads on a terrain");
    addInput(command, "terrain", arguments.terrain);
    command.path("--roads", arguments.routes,
                 "GeoJSON lines of the places to pass, with the properties width and max_grade");
    command.path("--pads", arguments.pads, "GeoJSON polygons to level, with the property level");
    addWetness(command, arguments.wetness);
    addOutput(command, arguments.output);
}

} // namespace ridgeline::cli
