#include "app/cli/commands.h"
#include "app/cli/grammar.h"

namespace ridgeline::cli {
namespace {

Command::Take into(std::string& text)
{
    return [&text](const std::string& given) { text = given; };
}

} // namespace

void addStyles(Grammar& grammar)
{
    auto added = grammar.add("styles", styles, "List the library's styles, or add or remove one");
    Command command = added.first;
    StylesArguments& arguments = added.second;
    const Option add = command.path("--add", arguments.add.file, "An elevation file to copy into the library");
    command.text("--title", "TEXT", into(arguments.title), "What to call it (default: as its file)").needs(add);
    command.text("--credit", "TEXT", into(arguments.credit), "Who made it").needs(add);
    command.text("--remove", "NAME", into(arguments.remove), "Delete a style that you added").excludes("--add");
    addReadingOptions(
        command, [&arguments]() -> ImportOptions& { return arguments.add.options; }, "Corrections to the file",
        "--part,--crop");
}

void addFetch(Grammar& grammar)
{
    auto added = grammar.add("fetch", fetch, "Download a real place, as a style or a file");
    Command command = added.first;
    FetchArguments& arguments = added.second;
    command.text("place", "PLACE", into(arguments.place),
                 "A name from --list, or a latitude and a longitude such as 36.1,-112.1");
    command.flag("--list", arguments.list, "List the famous places");
    command.decimal("--km", "WIDTH", arguments.width, fetchWidthLimits,
                    "Kilometres across (default: the place's own, or 30)");
    command.whole("--size", arguments.options.cells, smallestFetch, largestFetch,
                  "About how many cells across (default: 1024)");
    command.text(
        "--address", "URL", into(arguments.options.address),
        "Of Terrarium tiles, with {z}, {x} and {y} in it (default: RIDGELINE_TILES, or the Terrain Tiles on AWS)");
    const auto takeSeconds = [&arguments](const std::string& text) {
        arguments.options.timeout = std::chrono::seconds(parseWhole("--timeout", text, 1, 600));
    };
    command.text("--timeout", "SECONDS", takeSeconds, "For each try at a tile (default: 20)");
    command.flag(
        "--no-cache", [&arguments] { arguments.options.cache.clear(); }, "Neither use nor keep earlier downloads");
    command.text(
        "--sea-level", "METRES|none",
        [&arguments](const std::string& text) { arguments.options.seaLevel = parseValueOrNone("--sea-level", text); },
        "The level of the sea, or none if the ground below 0 m is dry (default: 0, but for the known dry basins)");
    command.text("--title", "TEXT", into(arguments.title), "What the library calls it");
    command.path("-o,--output", arguments.output, "A heightmap to write, in place of adding a style to the library")
        .excludes("--title");
}

void addSimulate(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("simulate", simulate, "Make simulated land by erosion, to use as a style");
    command.choice("landform", arguments.options.landform, landformNames, eitherOf(landformNames)).required();
    command.whole("--size", arguments.options.side, smallestSimulation, largestSimulation,
                  "Cells across (default: 640)");
    command.seed(arguments.options.seed);
    addOutput(command, arguments.output);
}

} // namespace ridgeline::cli
