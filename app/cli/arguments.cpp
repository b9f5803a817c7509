#include "app/cli/arguments.h"

#include "app/cli/commands.h"
#include "app/cli/grammar.h"

namespace ridgeline::cli {
namespace {

void addSilhouette(Grammar& grammar)
{
    auto [command, arguments] =
        grammar.add("silhouette", silhouette, "Give a terrain the skylines drawn in some views");
    command.path("terrain", arguments.terrain, "An elevation file").required();
    command.path("--views", arguments.views, "Cameras and their strokes, as JSON").required();
    command.text(
        "--style", "STYLE", [&style = arguments.style](const std::string& name) { style = name; },
        "Hillsides for mountains that rise from smooth ground (default: the terrain's own)");
    command.flag("!--no-completion", arguments.options.complete, "End each crest where its stroke ends");
    command.seed(arguments.options.seed);
    command.heightmap(arguments.output);
}

void addDetailExamples(Command command, DetailArguments& arguments)
{
    command
        .text(
            "--style", "STYLE", [&arguments](const std::string& name) { arguments.styles.push_back(name); },
            "The example, required but for smooth: a built-in style or an elevation file; up to 8")
        .inOrder();
    command.path("--regions", arguments.regions, "A picture of where each style serves, as for synth");
    static constexpr auto form = "X,Y,W,H,COLUMN,ROW,LEVELS,STRENGTH";
    const auto takePatch = [&arguments](const std::string& text) {
        if (arguments.styles.empty())
            throw UsageError("--place must follow a --style");
        const std::vector<std::string> fields = parseFields("--place", text, form);
        const auto cell = [&](int field) { return parseWhole("--place", fields[field], 0, largestDetailedSide - 1); };
        arguments.patches.push_back({static_cast<int>(arguments.styles.size()) - 1, parseRect("--place", fields),
                                     cellCentre(cell(4), cell(5)),
                                     parseWhole("--place", fields[6], 1, mostDetailLevels),
                                     parseDecimal("--place", fields[7], strengthLimits)});
    };
    command
        .text("--place", form, takePatch,
              "Put the detail of a rectangle of the --style before it around a cell of the base")
        .inOrder();
}

void addDetail(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("detail", detail, "Give a terrain finer cells, with real detail");
    DetailOptions& options = arguments.options;
    command.path("base", arguments.base, "An elevation file").required();
    addDetailExamples(command, arguments);
    command.whole("--levels", options.levels, 0, mostDetailLevels, "How many times to double the cells").required();
    command.whole("--replace", options.replaced, 0, mostDetailLevels,
                  "How many of the base's own finest levels to make again (default: 0)");
    command.choice("--method", options.method, detailMethodNames, "wavelet (the default), multifractal, fbm or smooth");
    command.decimal("--strength", "TIMES", options.strength, strengthLimits, "Multiplies the detail (default: 1)");
    command.flag("--wrap", arguments.wrap, "The base tiles, and so must the result");
    command.seed(arguments.seed);
    command.heightmap(arguments.output);
}

void addBuild(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("build", build, "Export the terrain of a project");
    command.path("project", arguments.project, "A .ridge file").required();
    command.flag("--regenerate", arguments.regenerate, "Make all unlocked ground again, in place of the saved terrain");
    command.heightmap(arguments.output);
}

void addSample(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("sample", sample, "Save the sample project");
    command.path("-o,--output", arguments.output, "The project: .ridge").required();
}

void addPreview(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("preview", preview, "Draw a terrain as shaded relief");
    command.path("terrain", arguments.terrain, "An elevation file").required();
    command.path("--colour", arguments.colour, "A texture to shade, in place of tints by height");
    command.path("-o,--output", arguments.output, "The picture: .png").required();
}

void addInfo(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("info", info, "Say how an elevation file is read");
    command.path("file", arguments.file, "An elevation file").required();
    command.flag("--json", arguments.json, "Print a JSON object");
}

} // namespace

Invocation parseArguments(int count, const char* const* arguments)
{
    Grammar grammar;
    for (const auto add : {addSynth, addSilhouette, addDetail, addBuild, addSample, addPreview, addInfo})
        add(grammar);
    grammar.add("styles", styles, "List the built-in styles");
    return grammar.parse(count, arguments);
}

} // namespace ridgeline::cli
