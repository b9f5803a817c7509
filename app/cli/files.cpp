#include "app/cli/files.h"

#include "app/cli/console.h"
#include "app/cli/grammar.h"
#include "core/io/files/paths.h"
#include "core/project/biome_library.h"
#include "core/project/export.h"

namespace ridgeline::cli {
namespace {

std::set<MapKind> parseMaps(const std::string& text)
{
    std::set<MapKind> kinds;
    for (int kind = 0; text == "all" && kind < std::ssize(mapNames); ++kind)
        kinds.insert(static_cast<MapKind>(kind));
    if (text == "all" || text == "none")
        return kinds;
    for (const std::string& name : parseFields("--maps", text, text))
        if (name == "scene")
            kinds.insert(sceneMaps.begin(), sceneMaps.end());
        else
            kinds.insert(static_cast<MapKind>(parseChoice("--maps", name, mapNames)));
    return kinds;
}

void addWorldOptions(Command command, ExportOptions& options, const std::string& heading)
{
    command
        .whole("--world", options.world, smallestWorld, largestExportSide,
               "Add detail and colour up to so many cells a side, tile by tile. Run it again to resume")
        .under(heading);
    const auto takeTile = [&options](const std::string& text) {
        const std::vector<std::string> fields = parseFields("--tile", text, "X,Y");
        options.only = {parseWhole("--tile", fields[0], 0, mostTilesAcross - 1),
                        parseWhole("--tile", fields[1], 0, mostTilesAcross - 1)};
    };
    command.text("--tile", "X,Y", takeTile, "Write only the tile with these numbers in its name, as it is in the whole")
        .under(heading);
}

void addSurfaceOptions(Command command, Output& output)
{
    const std::string heading = "Materials and plants";
    const auto takeBiome = [&output](const std::string& text) {
        output.surface.biome = findBiome(text);
        output.biomeFile = std::ranges::count(builtInBiomeNames, text) > 0 ? "" : pathFromUtf8(text);
    };
    command
        .text("--biome", "NAME", takeBiome,
              "A file, or " + eitherOf(builtInBiomeNames) + " (default: the one that suits)")
        .under(heading);
    const auto addLine = [&](const std::string& name, std::optional<float>& line, const std::string& help) {
        const auto take = [name, &line](const std::string& text) {
            line = parseDecimal(name, text, surfaceLineLimits);
        };
        command.text(name, "METRES", take, help + " (default: the biome's)").under(heading);
    };
    addLine("--tree-line", output.surface.treeLine, "The height at which trees end");
    addLine("--snow-line", output.surface.snowLine, "The height at which snow starts");
}

} // namespace

void addInput(Command command, const std::string& name, Input& input)
{
    command.path(name, input.file, "An elevation file").required();
    addReadingOptions(
        command, [&input]() -> ImportOptions& { return input.options; }, "Corrections to the " + name, "--part,--crop");
}

void addOutput(Command command, Output& output, Resizable resizable)
{
    const std::string heading = "Export";
    ExportOptions& options = output.options;
    command.path("-o,--output", output.file, "The terrain: " + eitherOf(extensionsFor(Preset::None)))
        .required()
        .under(heading);
    command.choice("--preset", options.preset, presetNames, eitherOf(std::span(presetNames).subspan(1))).under(heading);
    const auto takeSize = [&options](const std::string& text) {
        options.size = parseSize("--size", text, 2, largestExportSide);
        options.size.height = text.find_first_of("xX") == std::string::npos ? 0 : options.size.height;
    };
    if (resizable != Resizable::No)
        command.text("--size", "W[xH]", takeSize, "The cells of each tile (default: the nearest that the preset takes)")
            .under(heading);
    command
        .text(
            "--maps", "NAME,...", [&options](const std::string& text) { options.maps = parseMaps(text); },
            "all, none, scene (what an importer uses), or some of " + eitherOf(mapNames) +
                " (default: colour and classes, if there are any)")
        .under(heading);
    const Option tiles =
        command
            .text(
                "--tiles", "N[xM]",
                [&options](const std::string& text) { options.tiles = parseSize("--tiles", text, 1, mostTilesAcross); },
                "Cut it into tiles with one range of heights")
            .under(heading);
    const auto takeEdges = [&options](const std::string& text) {
        options.sharedEdges = parseChoice("--edges", text, std::array<std::string_view, 2>{"shared", "separate"}) == 0;
    };
    Option edges = command
                       .text("--edges", "NAME", takeEdges,
                             "Whether tiles repeat a row: shared (the default but for unreal and gis) or separate")
                       .under(heading);
    if (resizable == Resizable::ToWorld)
        addWorldOptions(command, options, heading);
    else
        edges.needs(tiles);
    command
        .choice("--fit", options.fit, fitNames,
                "For a shape that the preset does not take: stretch (the default), pad or tile")
        .under(heading);
    command
        .whole("--lods", options.levelsOfDetail, 1, mostLevelsOfDetail,
               "Levels of detail of a mesh, each with three times the error")
        .under(heading);
    command.flag("!--flat-sea", options.seaBed, "Write the sea's level surface, even if it has a bed").under(heading);
    command
        .text(
            "--mesh-error", "METRES",
            [&options](const std::string& text) {
                options.meshError = parseDecimal("--mesh-error", text, meshErrorLimits);
            },
            "How far a mesh may be from the terrain (default: 1/5000 of its width)")
        .under(heading);
    addSurfaceOptions(command, output);
}

void addWetness(Command command, float& wetness)
{
    command.text(
        "--wetness", "0..1",
        [&wetness](const std::string& text) { wetness = parseDecimal("--wetness", text, wetnessLimits); },
        "How many streams there are, and how wide (default: 0.5)");
}

void applySurface(const Output& output, Project& project)
{
    const auto& [biome, treeLine, snowLine] = output.surface;
    const SurfaceSettings& own = project.surface;
    project.surface = {biome ? biome : own.biome, treeLine ? treeLine : own.treeLine,
                       snowLine ? snowLine : own.snowLine};
}

Output sparingInputs(InputFiles inputs, const ExportOutline& outline, Output output)
{
    inputs.add(output.biomeFile);
    inputs.checkExport(filesOfExport(outline, output.file, output.options), output.file);
    output.options.spared = inputs.files();
    return output;
}

Elevation load(const Input& input, Console& console, const Progress& progress)
{
    Elevation elevation = readElevation(input.file, input.options, progress);
    console.note(input.file, elevation.notes);
    return elevation;
}

void write(const HeightField& terrain, const Elevation& source, const Output& output, Console& console,
           const Progress& progress, ExportExtras extras)
{
    extras.surface.settings = output.surface;
    if (!output.surface.biome && wantsSurface(output.options, !extras.colour.empty()))
        extras.surface.settings.biome = biomeSuiting(terrain);
    report(exportEdited(terrain, source, std::move(extras), output.file, output.options, progress), output, console);
}

void report(const Exported& exported, const Output& output, Console& console)
{
    console.note(output.file, exported.notes);
    console.print(describe(exported));
}

} // namespace ridgeline::cli
