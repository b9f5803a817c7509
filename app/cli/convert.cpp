#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/analysis/level_sheets.h"
#include "core/rivers/rivers.h"

namespace ridgeline::cli {

void convert(const ConvertArguments& arguments, Console& console)
{
    checkExport(arguments.output.file, arguments.output.options);
    const Elevation source = load(arguments.input, console, console.progress().part(0, 0.3F));
    InputFiles inputs;
    inputs.add(arguments.input.file, FileRole::Heightmap);
    const Output output = sparingInputs(
        inputs, {source.terrain.heights.size(), source.terrain.cellSize, arguments.wrap}, arguments.output);
    const HeightField terrain = levelSea(source);
    ExportExtras extras{.wraps = arguments.wrap};
    if (wantsRivers(arguments.output.options, false))
        extras.rivers = std::make_shared<const RiverNetwork>(
            findRivers(terrain, guessSeaAndLakes(terrain.heights), arguments.wetness, console.progress().quiet()));
    write(terrain, source, output, console, console.progress().part(0.3F, 1), std::move(extras));
}

void simulate(const SimulateArguments& arguments, Console& console)
{
    checkExport(arguments.output.file, arguments.output.options);
    write(simulateLand(arguments.options, console.progress().part(0, 0.9F)), {.credit = "Simulated by Ridgeline"},
          arguments.output, console, console.progress().part(0.9F, 1));
}

} // namespace ridgeline::cli
