#include "app/cli/commands.h"
#include "app/cli/console.h"

namespace ridgeline::cli {

void convert(const ConvertArguments& arguments, Console& console)
{
    checkExport(arguments.output.file, arguments.output.options);
    const Elevation source = load(arguments.input, console, console.progress().part(0, 0.3F));
    InputFiles inputs;
    inputs.add(arguments.input.file, FileRole::Heightmap);
    refuseToReplaceInputs(inputs, {source.terrain.heights.size(), source.terrain.cellSize, arguments.wrap},
                          arguments.output);
    write(source.terrain, source, arguments.output, console, console.progress().part(0.3F, 1), arguments.wrap);
}

void simulate(const SimulateArguments& arguments, Console& console)
{
    checkExport(arguments.output.file, arguments.output.options);
    write(simulateLand(arguments.options, console.progress().part(0, 0.9F)), {.credit = "Simulated by Ridgeline"},
          arguments.output, console, console.progress().part(0.9F, 1));
}

} // namespace ridgeline::cli
