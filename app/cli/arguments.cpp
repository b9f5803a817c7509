// The grammar of every command is here, because CLI11 takes long to compile in each file that includes it.
#include "app/cli/arguments.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/values.h"
#include "core/io/paths.h"
#include "core/io/text.h"
#include "core/project/style_library.h"

#include <CLI/CLI.hpp>

#include <limits>

namespace ridgeline::cli {
namespace {

constexpr auto heightmapHelp = "The heightmap: .tif (Float32 metres) or .png (16 bits)";

CLI::Option* addText(CLI::App& command, const std::string& name, const std::function<void(const std::string&)>& take,
                     const std::string& help)
{
    return command.add_option_function<std::string>(name, take, help);
}

CLI::Option* addPath(CLI::App& command, const std::string& name, std::filesystem::path& path, const std::string& help)
{
    const auto take = [&path, name](const std::string& text) {
        if (text.empty())
            throw UsageError(name + ": the file's name is empty");
        path = pathFromUtf8(text);
    };
    return addText(command, name, take, help)->type_name("FILE");
}

template <class Integer>
void addWhole(CLI::App& command, const std::string& name, Integer& number, Integer least, Integer most,
              const std::string& help)
{
    const auto take = [=, &number](const std::string& text) { number = parseWhole(name, text, least, most); };
    addText(command, name, take, help)->type_name("N");
}

void addSeed(CLI::App& command, std::uint64_t& seed)
{
    addWhole<std::uint64_t>(command, "--seed", seed, 0, std::numeric_limits<std::uint64_t>::max(),
                            "Another seed gives another terrain (default: " + std::to_string(seed) + ")");
}

/// Adds a command that runs with the arguments that its options have filled in.
template <class Arguments>
std::pair<CLI::App&, Arguments&> addCommand(CLI::App& app, Invocation& invocation, const std::string& name,
                                            void (*run)(const Arguments&, Console&), const std::string& help)
{
    CLI::App& command = *app.add_subcommand(name, help);
    const auto arguments = std::make_shared<Arguments>();
    command.final_callback([=, &invocation] { invocation.command = std::bind_front(run, *arguments); });
    addWhole(command, "--threads", invocation.threads, 0, 4096, "How many cores to use (default: 0, which is all)");
    return {command, *arguments};
}

void addSketchOptions(CLI::App& command, SynthArguments& arguments)
{
    CLI::App& source = *command.add_option_group("Sketch", "Where the ridges and valleys go")->require_option(-1);
    addPath(source, "--sketch", arguments.sketch, "A picture: brighter than its background is higher, darker is lower");
    CLI::Option* traced =
        addPath(source, "--sketch-from", arguments.sketchFrom, "An elevation file whose ridges and valleys to trace");
    const auto takeFeatures = [&arguments](const std::string& kind) {
        arguments.trace.ridges = kind != "valleys";
        arguments.trace.valleys = kind != "ridges";
    };
    addText(command, "--features", takeFeatures, "What to trace (default: both)")
        ->check(CLI::IsMember({"ridges", "valleys", "both"}))
        ->needs(traced);
    command.add_flag("--invert", arguments.trace.invert, "Swap the sketch's ridges and valleys");
}

/// An option that may be repeated, and is taken where it stands among the others.
CLI::Option* addInOrder(CLI::App& command, const std::string& name, const std::string& form,
                        const std::function<void(const std::string&)>& take, const std::string& help)
{
    return addText(command, name, take, help)->type_name(form)->trigger_on_parse()->take_last();
}

void addGroundOptions(CLI::App& command, std::vector<GroundArguments>& grounds)
{
    const auto starts = [&grounds](bool isStamp) {
        return [&grounds, isStamp](const std::string& name) { grounds.push_back({isStamp, name}); };
    };
    addInOrder(command, "--style", "STYLE", starts(false), "A built-in style or an elevation file; up to 8");
    addInOrder(command, "--stamp", "FILE", starts(true), "An elevation file to set into the terrain");

    using Setter = void (*)(GroundArguments&, const std::string&);
    const auto addSetting = [&](const std::string& name, const char* form, bool stampsOnly, Setter set,
                                const char* help) {
        const auto take = [=, &grounds](const std::string& text) {
            if (grounds.empty() || (stampsOnly && !grounds.back().isStamp))
                throw UsageError(name +
                                 (stampsOnly ? " must follow a --stamp" : " must follow a --style or a --stamp"));
            set(grounds.back(), text);
        };
        addInOrder(command, name, form, take, help)->group("Of the --style or --stamp before them");
    };
    addSetting(
        "--crop", "X,Y,W,H", false,
        [](auto& ground, const auto& text) {
            ground.crop = parseRect("--crop", parseFields("--crop", text, "X,Y,W,H"));
        },
        "The cells of its file to use");
    addSetting(
        "--relief", "TIMES", false,
        [](auto& ground, const auto& text) { ground.relief = parseDecimal("--relief", text, reliefLimits); },
        "Multiplies its heights");
    addSetting(
        "--scale", "TIMES", false,
        [](auto& ground, const auto& text) {
            ground.scale = parseDecimal("--scale", text, ground.isStamp ? Limits{0.001F, 1000} : scaleLimits);
        },
        "Multiplies its widths and heights");
    addSetting(
        "--at", "X,Y", true,
        [](auto& ground, const auto& text) { ground.at = parseCell("--at", parseFields("--at", text, "X,Y")); },
        "The column and row of a stamp's centre (default: the middle)");
    addSetting(
        "--turn", "DEGREES", true,
        [](auto& ground, const auto& text) { ground.turn = parseDecimal("--turn", text, turnLimits); },
        "Turns a stamp clockwise");
}

void addControlOptions(CLI::App& command, SynthArguments& arguments)
{
    addPath(command, "--regions", arguments.regions,
            "A picture of where each style goes: red, green, blue, yellow, magenta, cyan, orange and violet, in order; "
            "or greys from black for the first to white for the last");
    CLI::Option* water =
        addPath(command, "--water", arguments.water, "A picture of the sea and lakes, in blue or in white on black");
    command.add_flag("--invert-water", arguments.invertWater, "Swap that picture's land and water")->needs(water);
    const auto takePin = [&arguments](const std::string& text) {
        const std::vector<std::string> fields = parseFields("--pin", text, "X,Y,METRES");
        arguments.pins.push_back({parseCell("--pin", fields), parseDecimal("--pin", fields[2], pinLimits)});
    };
    addInOrder(command, "--pin", "X,Y,METRES", takePin, "The height of the cell in this column and row");
}

/// What no single option can tell.
void checkTogether(const SynthArguments& arguments)
{
    const auto styles = std::ranges::count(arguments.grounds, false, &GroundArguments::isStamp);
    const auto stamps = std::ssize(arguments.grounds) - styles;
    if (styles == 0)
        throw UsageError("--style is required (see --help)");
    for (const auto& [option, count, most] : {std::tuple{"--style", styles, mostStyles},
                                              {"--stamp", stamps, mostStamps},
                                              {"--pin", std::ssize(arguments.pins), mostPins}})
        if (count > most)
            throw UsageError(option + (": give at most " + std::to_string(most)));
    if (styles > 1 && arguments.regions.empty())
        throw UsageError("--style: several styles need --regions, to say where each goes");
    if (arguments.sketch.empty() && arguments.sketchFrom.empty() && arguments.regions.empty() &&
        arguments.water.empty() && stamps == 0 && arguments.pins.empty() && !arguments.layout.wrap)
        throw UsageError("give --sketch or --sketch-from, or something else to shape the terrain (see --help)");
}

void addLayoutOptions(CLI::App& command, SynthArguments& arguments)
{
    LayoutOptions& layout = arguments.layout;
    const auto takeSize = [&arguments](const std::string& text) { arguments.size = parseSize(text); };
    addText(command, "--size", takeSize, "Cells across and down (default: the sketch's size)")->type_name("W[xH]");
    const auto checkEngine = [](const std::string& engine) {
        if (engine != "patch")
            throw UsageError("--engine: \"" + engine + "\" is not supported; the only engine is patch");
    };
    addText(command, "--engine", checkEngine, "The method of synthesis")->type_name("patch");
    addSeed(command, layout.seed);
    addWhole(command, "--patch-size", layout.patchSize, smallestPatch, largestPatch,
             "Cells across a patch (default: chosen from the style)");
    command.add_flag_callback(
        "--keep-hollows", [&layout] { layout.hollows = Hollows::Keep; }, "Leave closed hollows undrained");
    addWhole(command, "--shore-play", layout.shorePlay, 0, mostShorePlay,
             "Cells by which a shore may stray from the picture of the water (default: " +
                 std::to_string(layout.shorePlay) + ")");
    command.add_flag("--wrap", layout.wrap, "Make a terrain that tiles");
}

void addSynth(CLI::App& app, Invocation& invocation)
{
    const auto run = +[](const SynthArguments& given, Console& console) {
        checkTogether(given);
        synth(given, console);
    };
    auto [command, arguments] = addCommand(app, invocation, "synth", run, "Make a terrain from a sketch and styles");
    addSketchOptions(command, arguments);
    addGroundOptions(command, arguments.grounds);
    addControlOptions(command, arguments);
    addLayoutOptions(command, arguments);
    addPath(command, "--base", arguments.base, "A heightmap to edit: only the ground near the strokes changes")
        ->excludes("--size");
    addPath(command, "-o,--output", arguments.output, heightmapHelp)->required();
    addPath(command, "--save-project", arguments.project, "Also save a .ridge file, for the editor or for build");
}

void addSilhouette(CLI::App& app, Invocation& invocation)
{
    auto [command, arguments] =
        addCommand(app, invocation, "silhouette", silhouette, "Give a terrain the skylines drawn in some views");
    addPath(command, "terrain", arguments.terrain, "An elevation file")->required();
    addPath(command, "--views", arguments.views, "Cameras and their strokes, as JSON")->required();
    command
        .add_option("--style", arguments.style,
                    "Hillsides for mountains that rise from smooth ground (default: the terrain's own)")
        ->type_name("STYLE");
    command.add_flag("!--no-completion", arguments.options.complete, "End each crest where its stroke ends");
    addSeed(command, arguments.options.seed);
    addPath(command, "-o,--output", arguments.output, heightmapHelp)->required();
}

void addDetailExamples(CLI::App& command, DetailArguments& arguments)
{
    addInOrder(
        command, "--style", "STYLE", [&arguments](const std::string& name) { arguments.styles.push_back(name); },
        "The example, required but for smooth: a built-in style or an elevation file; up to 8");
    addPath(command, "--regions", arguments.regions, "A picture of where each style serves, as for synth");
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
    addInOrder(command, "--place", form, takePatch,
               "Put the detail of a rectangle of the --style before it around a cell of the base");
}

void addDetail(CLI::App& app, Invocation& invocation)
{
    auto [command, arguments] =
        addCommand(app, invocation, "detail", detail, "Give a terrain finer cells, with real detail");
    DetailOptions& options = arguments.options;
    addPath(command, "base", arguments.base, "An elevation file")->required();
    addDetailExamples(command, arguments);
    addWhole(command, "--levels", options.levels, 0, mostDetailLevels, "How many times to double the cells");
    command.get_option("--levels")->required();
    addWhole(command, "--replace", options.replaced, 0, mostDetailLevels,
             "How many of the base's own finest levels to make again (default: 0)");
    const auto takeMethod = [&options](const std::string& name) {
        const auto method = std::ranges::find(detailMethodNames, name);
        if (method == detailMethodNames.end())
            throw UsageError("--method: \"" + name + "\" is not wavelet, multifractal, fbm or smooth");
        options.method = static_cast<DetailMethod>(method - detailMethodNames.begin());
    };
    addText(command, "--method", takeMethod, "wavelet (the default), multifractal, fbm or smooth")->type_name("NAME");
    const auto takeStrength = [&options](const std::string& text) {
        options.strength = parseDecimal("--strength", text, strengthLimits);
    };
    addText(command, "--strength", takeStrength, "Multiplies the detail (default: 1)")->type_name("TIMES");
    command.add_flag("--wrap", arguments.wrap, "The base tiles, and so must the result");
    addSeed(command, arguments.seed);
    addPath(command, "-o,--output", arguments.output, heightmapHelp)->required();
}

void addBuild(CLI::App& app, Invocation& invocation)
{
    auto [command, arguments] = addCommand(app, invocation, "build", build, "Export the terrain of a project");
    addPath(command, "project", arguments.project, "A .ridge file")->required();
    command.add_flag("--regenerate", arguments.regenerate,
                     "Make all unlocked ground again, in place of the saved terrain");
    addPath(command, "-o,--output", arguments.output, heightmapHelp)->required();
}

void addSample(CLI::App& app, Invocation& invocation)
{
    auto [command, arguments] = addCommand(app, invocation, "sample", sample, "Save the sample project");
    addPath(command, "-o,--output", arguments.output, "The project: .ridge")->required();
}

void addPreview(CLI::App& app, Invocation& invocation)
{
    auto [command, arguments] = addCommand(app, invocation, "preview", preview, "Draw a terrain as shaded relief");
    addPath(command, "terrain", arguments.terrain, "An elevation file")->required();
    addPath(command, "-o,--output", arguments.output, "The picture: .png")->required();
}

void addInfo(CLI::App& app, Invocation& invocation)
{
    auto [command, arguments] = addCommand(app, invocation, "info", info, "Say how an elevation file is read");
    addPath(command, "file", arguments.file, "An elevation file")->required();
    command.add_flag("--json", arguments.json, "Print a JSON object");
}

Invocation printing(std::string text)
{
    text.erase(text.find_last_not_of('\n') + 1);
    return {[text](Console& console) { console.print(text); }};
}

} // namespace

Invocation parseArguments(int count, const char* const* arguments)
{
    Invocation invocation;
    CLI::App app("Make terrain by drawing it.", "ridgeline-cli");
    app.set_version_flag("--version", "ridgeline-cli " RIDGELINE_VERSION);
    app.require_subcommand(0, 1);
    addSynth(app, invocation);
    addSilhouette(app, invocation);
    addDetail(app, invocation);
    addBuild(app, invocation);
    addSample(app, invocation);
    addPreview(app, invocation);
    addInfo(app, invocation);
    app.add_subcommand("styles", "List the built-in styles")->final_callback([&] { invocation.command = styles; });
    try {
        app.parse(count, arguments);
    } catch (const CLI::CallForHelp&) {
        return printing(app.help());
    } catch (const CLI::CallForVersion& version) {
        return printing(version.what());
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what() + std::string(" (see --help)"));
    }
    if (!invocation.command)
        throw UsageError(
            "give a command: synth, silhouette, detail, build, sample, preview, info or styles (see --help)");
    return invocation;
}

} // namespace ridgeline::cli
