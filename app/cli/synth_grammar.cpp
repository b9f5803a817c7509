#include "app/cli/commands.h"
#include "app/cli/grammar.h"
#include "core/project/from_map.h"
#include "core/project/style_library.h"

namespace ridgeline::cli {
namespace {

/// Takes a file that the corrections after it are for.
Command::Take corrected(SynthArguments& arguments, std::filesystem::path& file, const std::string& option)
{
    return [=, &arguments, &file](const std::string& text) {
        file = parsePath(option, text);
        arguments.readsGround = false;
    };
}

void addSketchOptions(Command command, SynthArguments& arguments)
{
    command.path("--sketch", arguments.sketch, "A picture: brighter than its background is higher, darker is lower");
    const Option traced =
        command
            .text("--sketch-from", "FILE", corrected(arguments, arguments.sketchFrom, "--sketch-from"),
                  "An elevation file whose ridges and valleys to trace")
            .inOrder()
            .excludes("--sketch");
    const auto takeFeatures = [&arguments](const std::string& kind) {
        const int chosen =
            parseChoice("--features", kind, std::array<std::string_view, 3>{"ridges", "valleys", "both"});
        arguments.trace.ridges = chosen != 1;
        arguments.trace.valleys = chosen != 0;
    };
    command.text("--features", "NAME", takeFeatures, "What to trace: ridges, valleys or both (the default)")
        .needs(traced);
    command.flag("--invert", arguments.trace.invert, "Swap the sketch's ridges and valleys");
    command.decimal("--ridge-height", "0.1..2.5", arguments.ridgeHeight, ridgeHeightLimits,
                    "How high the ridges stand, where 1 is the style's greatest relief (default: as suits the style)");
}

void addMapOptions(Command command, MapArguments& map)
{
    const Option file =
        command.path("--map", map.file, "A coloured or an inked map, for the sea, the ranges and the rivers")
            .excludes("--sketch")
            .excludes("--sketch-from");
    const std::string heading = "Of --map";
    const auto takeStyle = [&map](const std::string& text) {
        map.style = static_cast<MapStyle>(parseChoice("--map-kind", text, mapStyleNames));
    };
    command.text("--map-kind", "NAME", takeStyle, eitherOf(mapStyleNames) + " (default: as it looks)")
        .needs(file)
        .under(heading);
    const auto takeCorrection = [&map](const std::string& text) {
        const std::vector<std::string> fields = parseFields("--map-mark", text, "X,Y,MEANING");
        map.corrections.push_back({parseCell("--map-mark", fields),
                                   static_cast<MapMeaning>(parseChoice("--map-mark", fields[2], mapMeaningNames))});
    };
    command
        .text("--map-mark", "X,Y,MEANING", takeCorrection,
              "What the colour or the mark at this pixel is: " + eitherOf(mapMeaningNames))
        .inOrder()
        .needs(file)
        .under(heading);
    command.path("--map-reading", map.reading, "Also write a PNG picture of how it was read")
        .needs(file)
        .under(heading);
}

void addGroundOptions(Command command, SynthArguments& arguments)
{
    std::vector<GroundArguments>& grounds = arguments.grounds;
    const auto starts = [&arguments](GroundRole role) {
        return [&arguments, role](const std::string& name) {
            arguments.grounds.push_back({role, name});
            arguments.readsGround = true;
        };
    };
    command.text("--style", "STYLE", starts(GroundRole::Style), "A style of the library or an elevation file; up to 8")
        .inOrder();
    command.text("--stamp", "FILE", starts(GroundRole::Stamp), "An elevation file to set into the terrain").inOrder();
    command.text("--guide", "FILE", starts(GroundRole::Guide), "A heightmap whose large forms to take").inOrder();

    using Setter = void (*)(GroundArguments&, const std::string&);
    const auto addSetting = [&](const std::string& name, const char* form, std::optional<GroundRole> only, Setter set,
                                const char* help) {
        const auto take = [=, &grounds](const std::string& text) {
            if (grounds.empty() || (only && grounds.back().role != *only))
                throw UsageError(name + (!only                       ? " must follow a --style, a --stamp or a --guide"
                                         : only == GroundRole::Stamp ? " must follow a --stamp"
                                                                     : " must follow a --style"));
            set(grounds.back(), text);
        };
        command.text(name, form, take, help).inOrder().under("Of the --style, --stamp or --guide before them");
    };
    addSetting(
        "--crop", "X,Y,W,H", {},
        [](auto& ground, const auto& text) {
            ground.crop = parseRect("--crop", parseFields("--crop", text, "X,Y,W,H"));
        },
        "The cells of its file to use");
    addSetting(
        "--relief", "TIMES", {},
        [](auto& ground, const auto& text) { ground.relief = parseDecimal("--relief", text, reliefLimits); },
        "Multiplies its heights");
    addSetting(
        "--scale", "TIMES", {},
        [](auto& ground, const auto& text) {
            ground.scale =
                parseDecimal("--scale", text, ground.role != GroundRole::Style ? Limits{0.001F, 1000} : scaleLimits);
        },
        "Multiplies its widths and heights");
    addSetting(
        "--at", "X,Y", GroundRole::Stamp,
        [](auto& ground, const auto& text) { ground.at = parseCell("--at", parseFields("--at", text, "X,Y")); },
        "The column and row of a stamp's centre (default: the middle)");
    addSetting(
        "--turn", "DEGREES", GroundRole::Stamp,
        [](auto& ground, const auto& text) { ground.turn = parseDecimal("--turn", text, turnLimits); },
        "Turns a stamp clockwise");
    addSetting(
        "--colour", "FILE", GroundRole::Style,
        [](auto& ground, const auto& text) { ground.photograph = parsePath("--colour", text); },
        "A photograph of a style's ground. The multiscale engine then writes OUT_colour.png too");
}

void addControlOptions(Command command, SynthArguments& arguments)
{
    command.path(
        "--regions", arguments.regions,
        "A picture of where each style goes: red, green, blue, yellow, magenta, cyan, orange and violet, in order; "
        "or greys from black for the first to white for the last");
    const Option water =
        command.path("--water", arguments.water, "A picture of the sea and lakes, in blue or in white on black");
    command.flag("--invert-water", arguments.invertWater, "Swap that picture's land and water").needs(water);
    const auto takePin = [&arguments](const std::string& text) {
        const std::vector<std::string> fields = parseFields("--pin", text, "X,Y,METRES");
        arguments.pins.push_back({parseCell("--pin", fields), parseDecimal("--pin", fields[2], pinLimits)});
    };
    command.text("--pin", "X,Y,METRES", takePin, "The height of the cell in this column and row").inOrder();
    command.path("--rivers", arguments.rivers,
                 "GeoJSON lines, in metres from the south-west corner, for rivers to run along");
    const auto takeLake = [&arguments](const std::string& text) {
        const std::vector<std::string> fields = parseFields("--lake", text, "X,Y,METRES");
        arguments.lakes.push_back({parseCell("--lake", fields), parseDecimal("--lake", fields[2], lakeDepthLimits)});
    };
    command.text("--lake", "X,Y,METRES", takeLake, "Dam the valley at this column and row, for a lake so deep")
        .inOrder();
    addWetness(command, arguments.wetness);
}

void addLayoutOptions(Command command, SynthArguments& arguments)
{
    LayoutOptions& layout = arguments.layout;
    const auto takeSize = [&arguments](const std::string& text) { arguments.sizeAsGiven = text; };
    command.text("--size", "W[xH]", takeSize, "Cells across and down (default: the sketch's size)");
    command.decimal("--extent", "METRES", arguments.dimensions.extent, extentLimits,
                    "The ground's width from west to east. --size is then that of the finished terrain, up to 8193");
    command.decimal("--summit", "METRES", arguments.dimensions.summit, summitLimits,
                    "The height of the highest cell above the sea, or else above the lowest ground");
    command.text(
        "--erosion", "0..1",
        [&arguments](const std::string& text) { arguments.erosion = parseDecimal("--erosion", text, erosionLimits); },
        "How much to erode (default: 0.5 with --extent, and otherwise 0)");
    command.choice("--engine", layout.engine, engineNames, "patch (the default) or multiscale");
    command.seed(layout.seed);
    command.whole("--patch-size", layout.patchSize, smallestPatch, largestPatch,
                  "Cells across a patch (default: chosen from the style)");
    command.flag(
        "--keep-hollows", [&layout] { layout.hollows = Hollows::Keep; }, "Leave closed hollows undrained");
    command.text(
        "--shore-play", "N",
        [&arguments](const std::string& text) {
            arguments.shorePlay = parseWhole("--shore-play", text, 0, mostShorePlay);
        },
        "Cells by which a shore may stray from the picture of the water (default: " + std::to_string(layout.shorePlay) +
            ", or " + std::to_string(shorePlayOfMaps) + " with --map)");
    command.flag("--wrap", layout.wrap, "Make a terrain that tiles");
}

void addMultiscaleOptions(Command command, MultiscaleOptions& options)
{
    const std::string heading = "Of --engine multiscale";
    command.decimal("--variety", "0..1", options.variety, shareLimits, "0 takes the closest matches (default: 0.5)")
        .under(heading);
    static constexpr auto form = "J1,J2,J4,J8,J16";
    const auto takeJitter = [&options](const std::string& text) {
        std::ranges::transform(parseFields("--jitter", text, form), options.jitter.begin(),
                               [](const std::string& field) { return parseDecimal("--jitter", field, shareLimits); });
    };
    command
        .text("--jitter", form, takeJitter,
              "The variety's share, from 0 to 1, at each width in cells (default: 0,0,0,0.4,1)")
        .under(heading);
    command
        .choice("--guide-kind", options.guide, guideKindNames,
                "brushed (the default), or glued from pieces of the style")
        .under(heading);
    const auto takeTimes = [&options](const std::string& text) {
        options.magnification =
            1 << parseChoice("--magnify", text, std::array<std::string_view, 4>{"1", "2", "4", "8"});
    };
    command.text("--magnify", "TIMES", takeTimes, "Make cells 2, 4 or 8 times as fine as the first style's")
        .under(heading);
}

SynthArguments withSize(SynthArguments arguments)
{
    if (const auto& text = arguments.sizeAsGiven) {
        arguments.size = parseSize("--size", *text, smallestSide,
                                   arguments.dimensions.extent > 0 ? largestDetailedSide : largestSide);
        arguments.widthAlone = text->find_first_of("xX") == std::string::npos;
    }
    return arguments;
}

/// What no single option can tell.
void checkTogether(const SynthArguments& arguments)
{
    const auto countOf = [&](GroundRole role) {
        return std::ranges::count(arguments.grounds, role, &GroundArguments::role);
    };
    const auto styles = countOf(GroundRole::Style);
    if (styles == 0)
        throw UsageError("--style is required (see --help)");
    for (const auto& [option, count, most] : {std::tuple{"--style", styles, mostStyles},
                                              {"--stamp", countOf(GroundRole::Stamp), mostStamps},
                                              {"--guide", countOf(GroundRole::Guide), 1},
                                              {"--pin", std::ssize(arguments.pins), mostPins},
                                              {"--lake", std::ssize(arguments.lakes), mostDrawnLakes}})
        if (count > most)
            throw UsageError(option + (": give at most " + std::to_string(most)));
    const bool sized = arguments.dimensions.extent > 0;
    if (!arguments.window.empty() && (sized || arguments.erosion > 0.0F))
        throw UsageError("--window cannot go with --extent or --erosion; build --only writes one tile of a project");
    const LayoutOptions& layout = arguments.layout;
    const bool photographed = std::ranges::any_of(
        arguments.grounds, [](const GroundArguments& ground) { return !ground.photograph.empty(); });
    if (layout.engine == Engine::Patch && (photographed || layout.multiscale != MultiscaleOptions()))
        throw UsageError("--colour, --variety, --jitter, --guide-kind and --magnify need --engine multiscale");
    if (layout.engine != Engine::Patch && layout.patchSize != 0)
        throw UsageError("--patch-size needs --engine patch");
    const bool sketched = !arguments.sketch.empty() || !arguments.sketchFrom.empty() || !arguments.map.file.empty();
    if (arguments.ridgeHeight > 0 && !sketched)
        throw UsageError("--ridge-height needs --sketch or --sketch-from, or --map");
    if (styles > 1 && arguments.regions.empty() && layout.magnification() == 1)
        throw UsageError("--style: several styles need --regions, to say where each goes");
    if (!sketched && arguments.regions.empty() && arguments.water.empty() && std::ssize(arguments.grounds) == styles &&
        arguments.pins.empty() && !layout.wrap && !arguments.dimensions.any() && arguments.rivers.empty() &&
        arguments.lakes.empty())
        throw UsageError("give --sketch or --sketch-from, or something else to shape the terrain (see --help)");
}

} // namespace

void addSynth(Grammar& grammar)
{
    const auto run = +[](const SynthArguments& given, Console& console) {
        const SynthArguments arguments = withSize(given);
        checkTogether(arguments);
        synth(arguments, console);
    };
    auto added = grammar.add("synth", run, "Make a terrain from a sketch and styles");
    Command command = added.first;
    SynthArguments& arguments = added.second;
    addSketchOptions(command, arguments);
    addMapOptions(command, arguments.map);
    addGroundOptions(command, arguments);
    addControlOptions(command, arguments);
    addLayoutOptions(command, arguments);
    addMultiscaleOptions(command, arguments.layout.multiscale);
    command
        .text("--base", "FILE", corrected(arguments, arguments.base, "--base"),
              "A heightmap to edit: only the ground near the strokes changes")
        .inOrder()
        .excludes("--size")
        .excludes("--guide");
    const auto lastFile = [&arguments]() -> ImportOptions& {
        if (!arguments.readsGround)
            return arguments.reading;
        std::optional<ImportOptions>& own = arguments.grounds.back().reading;
        return own ? *own : own.emplace();
    };
    addReadingOptions(command, lastFile, "Corrections to the elevation file before them", "--part");
    addOutput(command, arguments.output);
    command.path("--save-project", arguments.project, "Also save a .ridge file, for the editor or for build");
    const auto takeWindow = [&arguments](const std::string& text) {
        arguments.window = parseRect("--window", parseFields("--window", text, "X,Y,W,H"));
    };
    command.text("--window", "X,Y,W,H", takeWindow, "Write only these cells, bit for bit as in the whole")
        .excludes("--base")
        .excludes("--map")
        .excludes("--rivers")
        .excludes("--lake")
        .excludes("--save-project");
}

} // namespace ridgeline::cli
