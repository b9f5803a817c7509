#include "app/cli/arguments.h"

#include "app/cli/commands.h"
#include "app/cli/grammar.h"

namespace ridgeline::cli {
namespace {

void addSkylines(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("silhouette", skylines, "Give a terrain the skylines drawn in some views");
    addInput(command, "terrain", arguments.terrain);
    command.path("--views", arguments.views, "Cameras and their strokes, as JSON").required();
    command.text(
        "--style", "STYLE", [&style = arguments.style](const std::string& name) { style = name; },
        "Hillsides for mountains that rise from smooth ground (default: the terrain's own)");
    command.path("--water", arguments.water, "A picture of the sea and lakes, which stay (default: the level areas)");
    command.path("--lock", arguments.locks, "A picture that is white where the ground must not move");
    command.flag("!--no-completion", arguments.options.complete, "End each crest where its stroke ends");
    command.seed(arguments.options.seed);
    addOutput(command, arguments.output);
}

void addDetailExamples(Command command, DetailArguments& arguments)
{
    command
        .text(
            "--style", "STYLE", [&arguments](const std::string& name) { arguments.styles.push_back(name); },
            "The example, required but for smooth: a style of the library or an elevation file; up to 8")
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

void addErosionOptions(Command command, DetailArguments& arguments)
{
    command.decimal("--erosion", "0..1", arguments.options.erosion, erosionLimits,
                    "How much to erode (default: " + toText(arguments.options.erosion) + ")");
    command.path("--mask", arguments.mask,
                 "A picture of where to erode: fully under white, and not at all under black");
    command.flag("--wrap", arguments.wrap, "The terrain tiles, and so must the result");
    addWetness(command, arguments.wetness);
    command.seed(arguments.seed);
    addOutput(command, arguments.output);
}

void addDetail(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("detail", detail, "Give a terrain finer cells, with real detail");
    DetailOptions& options = arguments.options;
    addInput(command, "base", arguments.base);
    addDetailExamples(command, arguments);
    command.whole("--levels", options.levels, 0, mostDetailLevels, "How many times to double the cells").required();
    command.whole("--replace", options.replaced, 0, mostDetailLevels,
                  "How many of the base's own finest levels to make again (default: 0)");
    command.choice("--method", options.method, detailMethodNames, "wavelet (the default), multifractal, fbm or smooth");
    command.decimal("--strength", "TIMES", options.strength, strengthLimits, "Multiplies the detail (default: 1)");
    addErosionOptions(command, arguments);
}

void addErode(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("erode", erode, "Erode a terrain at its own resolution");
    arguments.options.erosion = usualErosion;
    addInput(command, "terrain", arguments.base);
    command.text(
        "--style", "STYLE", [&styles = arguments.styles](const std::string& name) { styles = {name}; },
        "An example that says how much is cut, and how the rock lies (default: ordinary mountains)");
    addErosionOptions(command, arguments);
}

void addTextureClasses(Command command, TextureArguments& arguments)
{
    command.path("--image-labels", arguments.imageLabels,
                 "The photograph's classes, each in a flat colour (default: found in it)");
    command.path("--image-height", arguments.imageHeight,
                 "The heights of the photograph's ground, to learn what goes where");
    command
        .whole("--classes", arguments.classCount, 1, mostClasses,
               "How many classes to find in the photograph (default: 4)")
        .excludes("--image-labels");
    command.path("--labels", arguments.labels, "The terrain's classes, in the same colours. Clear parts are automatic");
    const Option terrain = command.path("--terrain", arguments.terrain.file, "An elevation file to colour");
    addReadingOptions(
        command, [&arguments]() -> ImportOptions& { return arguments.terrain.options; }, "Corrections to the terrain",
        "--part");
    static constexpr auto form = "CLASS,WHERE,SHARE";
    const auto takeRule = [&arguments](const std::string& text) {
        const std::vector<std::string> fields = parseFields("--rule", text, form);
        arguments.rules.emplace_back(parseWhole("--rule", fields[0], 1, mostClasses),
                                     Rule{static_cast<Habitat>(parseChoice("--rule", fields[1], habitatNames)),
                                          parseDecimal("--rule", fields[2], shareLimits)});
    };
    command
        .text("--rule", form, takeRule, "Where a class goes, and on what share of the land: " + eitherOf(habitatNames))
        .inOrder()
        .needs(terrain);
}

void addTexture(Grammar& grammar)
{
    auto added = grammar.add("texture", colourTexture, "Colour a terrain from a satellite image");
    Command command = added.first;
    TextureArguments& arguments = added.second;
    command.path("--image", arguments.image, "The photograph, or olinda for the built-in one").required();
    const auto takeBands = [&arguments](const std::string& text) {
        std::ranges::transform(parseFields("--bands", text, "R,G,B"), arguments.bands.emplace().begin(),
                               [](const std::string& field) { return parseWhole("--bands", field, 1, 65535); });
    };
    command.text("--bands", "R,G,B", takeBands, "Which of its bands are red, green and blue");
    addTextureClasses(command, arguments);
    const auto takeSize = [&arguments](const std::string& text) {
        const Size size = parseSize("--size", text, smallestTexture, largestTexture);
        if (text.find_first_of("xX") == std::string::npos)
            arguments.longerSide = size.width;
        else
            arguments.size = size;
    };
    command.text("--size", "W[xH]", takeSize,
                 "Pixels along the longer side, or along both (default: as the labels or the terrain)");
    command.flag("--wrap", arguments.wrap, "Make a texture that tiles");
    command.flag("--weights", arguments.weights, "Also write OUT_class1.png and on, a weight map for each class");
    command.flag("--save-labels", arguments.saveLabels,
                 "Also write OUT_labels.png and OUT_image_labels.png, to correct and give back");
    command.seed(arguments.seed);
    command.path("-o,--output", arguments.output, "The texture: .png").required();
}

void addBuild(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("build", build, "Export the terrain of a project");
    command.path("project", arguments.project, "A .ridge file").required();
    command.flag("--regenerate", arguments.regenerate, "Make all unlocked ground again, in place of the saved terrain");
    addOutput(command, arguments.output, Resizable::ToWorld);
}

void addConvert(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("convert", convert, "Write any elevation file for any engine");
    addInput(command, "file", arguments.input);
    addWetness(command, arguments.wetness);
    command.flag("--wrap", arguments.wrap, "The terrain tiles, and must still do so at another size");
    addOutput(command, arguments.output, Resizable::Yes);
}

void addSample(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("sample", sample, "Save the sample project");
    command.flag("--dressed", arguments.dressed, "With colour from a photograph");
    command.path("-o,--output", arguments.output, "The project: .ridge").required();
}

void addPreview(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("preview", preview, "Draw a terrain as shaded relief");
    addInput(command, "terrain", arguments.terrain);
    command.path("--colour", arguments.colour, "A texture to shade, in place of tints by height");
    const std::string heading = "Of --finished";
    const Option finished = command.flag(
        "--finished", arguments.finished,
        "Draw a map to print, with shadows, water, roads, contours and a scale bar. The terrain may be a project");
    command
        .whole("--size", arguments.map.longerSide, narrowestReliefMap, widestReliefMap,
               "Pixels along the longer side (default: 2400)")
        .needs(finished)
        .under(heading);
    const auto takeContours = [&contours = arguments.map.contours](const std::string& text) {
        contours = parseDecimal("--contours", text, contourLimits);
    };
    command
        .text("--contours", "METRES", takeContours,
              "Between contour lines, or 0 for none (default: as suits the relief)")
        .needs(finished)
        .under(heading);
    command.path("--roads", arguments.roads, "GeoJSON lines to draw as roads, such as those of an export")
        .needs(finished)
        .under(heading);
    addWetness(command, arguments.wetness);
    command.path("-o,--output", arguments.output, "The picture: .png").required();
}

void addInfo(Grammar& grammar)
{
    auto [command, arguments] = grammar.add("info", info, "Say how an elevation file is read");
    addInput(command, "file", arguments.input);
    command.flag("--json", arguments.json, "Print a JSON object");
}

} // namespace

Invocation parseArguments(int count, const char* const* arguments)
{
    Grammar grammar;
    for (const auto add : {addSynth, addSkylines, addDetail, addErode, addRoads, addTexture, addBuild, addConvert,
                           addSample, addPreview, addInfo, addStyles, addFetch, addSimulate})
        add(grammar);
    return grammar.parse(count, arguments);
}

} // namespace ridgeline::cli
