#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/drawing_file.h"
#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/io/files/text.h"
#include "core/io/mask_files.h"
#include "core/io/raster/write_picture.h"
#include "core/io/rivers_file.h"
#include "core/io/sketch_file.h"
#include "core/project/biome_library.h"
#include "core/project/dimensions.h"
#include "core/project/edits.h"
#include "core/project/export.h"
#include "core/project/from_map.h"
#include "core/project/library/large_examples.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"

namespace ridgeline::cli {
namespace {

Sketch loadSketch(const SynthArguments& arguments, Console& console, const Progress& progress)
{
    if (!arguments.sketchFrom.empty()) {
        const Elevation source = load({arguments.sketchFrom, arguments.reading}, console, progress.part(0, 0.3F));
        return traceSketch(levelSea(source), arguments.trace, progress.part(0.3F, 1));
    }
    auto [sketch, notes, isMap] = readSketchFile(arguments.sketch);
    if (isMap)
        notes.emplace_back(
            "looks like a map, but a sketch is read by its brightness alone; give it as --map to have its "
            "sea, ranges and rivers");
    console.note(arguments.sketch, notes);
    if (arguments.trace.invert)
        for (std::int8_t& paint : sketch)
            paint = static_cast<std::int8_t>(std::min<int>(-paint, fullStroke));
    return std::move(sketch);
}

void loadMap(Project& project, const MapArguments& map, Console& console, const Progress& progress)
{
    const DrawingFile drawing = readDrawing(map.file);
    console.note(map.file, drawing.notes);
    MapReading reading = readDrawnMap(drawing.picture, map.style, progress);
    for (MapCorrection correction : map.corrections) {
        if (!drawing.picture.covers(correction.place))
            throw fileError(map.file, "is " + toText(drawing.picture.size()) + ", so a --map-mark is outside it");
        correction.place = toPlace(correction.place, drawing.picture.size());
        correct(reading, correction);
    }
    const MapLayers layers = layersOf(reading, sizeOfLayers(drawing.picture.size()));
    console.note(map.file, {describe(layers)});
    takeMap(project, drawing.picture, layers);
    if (!map.reading.empty())
        writePicture(resample(drawReading(drawing.picture, layers), drawing.picture.size()), map.reading);
}

/// The style that an argument names. It has its survey unless it is a plain `--style`, whose file is read later with
/// the others, so that each is read once.
Style styleOf(const GroundArguments& ground)
{
    Style style = findStyle(ground.name);
    if (ground.role == GroundRole::Style && !ground.reading)
        return style;
    const ImportOptions options = ground.reading.value_or(ImportOptions());
    const bool anyPart = ground.role == GroundRole::Style && ground.crop.empty() && ground.photograph.empty();
    style.survey = std::make_shared<const Elevation>(anyPart ? readExample(style.file, options)
                                                             : readElevation(style.file, options));
    return withSurvey(std::move(style));
}

std::vector<Style> loadStyles(const SynthArguments& arguments, Console& console, const Progress& progress)
{
    std::vector<Style> styles;
    for (const GroundArguments& ground : arguments.grounds)
        if (ground.role == GroundRole::Style) {
            Style style = styleOf(ground);
            style.settings = {ground.crop, ground.relief, ground.scale.value_or(1)};
            styles.push_back(ground.photograph.empty() ? style : withPhotograph(style, ground.photograph));
        }
    styles = withSurveys(std::move(styles), progress);
    for (const Style& style : styles)
        console.note(style.file, style.survey->notes);
    return styles;
}

void loadPictures(Project& project, const SynthArguments& arguments, Console& console, const Progress& progress)
{
    if (!arguments.sketch.empty() || !arguments.sketchFrom.empty())
        project.sketch = std::make_shared<const Sketch>(loadSketch(arguments, console, progress));
    if (!arguments.map.file.empty())
        loadMap(project, arguments.map, console, progress);
    if (!arguments.water.empty()) {
        const Sketch water = readWater(arguments.water);
        project.water = std::make_shared<const Sketch>(arguments.invertWater ? swapLandAndWater(water) : water);
    }
    if (arguments.regions.empty())
        return;
    const auto count = static_cast<int>(project.styles.size());
    project.regions = std::make_shared<const Regions>(readRegions(arguments.regions, count));
    for (int style = 0; style < count; ++style)
        if (std::count(project.regions->begin(), project.regions->end(), style) == 0)
            console.note(arguments.regions, {"gives no ground to style " + toText(style + 1) + ", whose colour is " +
                                             std::string(regionColours[style].name)});
}

Size shapeOfDrawing(const Project& project)
{
    for (const auto& picture : {project.sketch, project.regions, project.water})
        if (picture)
            return picture->size();
    return project.guide.ground ? project.guide.ground->heights.size() : Size{1, 1};
}

/// The size that was given, or else that of the first picture, or else the guide's.
Size terrainSize(const SynthArguments& arguments, const Project& project)
{
    const bool sized = arguments.dimensions.extent > 0;
    if (arguments.size && !(sized && arguments.widthAlone))
        return *arguments.size;
    if (arguments.size)
        return withWidth(shapeOfDrawing(project), arguments.size->width);
    const std::filesystem::path& sketch = arguments.sketchFrom.empty() ? arguments.sketch : arguments.sketchFrom;
    for (const auto& [picture, file] :
         {std::pair{project.sketch, sketch}, {project.regions, arguments.regions}, {project.water, arguments.water}}) {
        if (!picture)
            continue;
        const Size size = picture->size();
        if (size.shorter() < smallestSide || size.longer() > largestSide)
            throw fileError(file, "is " + toText(size) + ", but a terrain's sides must be from " +
                                      toText(smallestSide) + " to " + toText(largestSide) + " cells; give --size");
        return size;
    }
    if (!project.guide.ground)
        return LayoutOptions().size;
    // A blocked-out level is often on few cells, and needs more to become terrain.
    const Size shape = project.guide.ground->heights.size();
    return shape.shorter() >= 256 ? shape : terrainSizeFor(shape, LayoutOptions().size);
}

/// Tells of a drawing that is squared by `--size` with a width alone.
void noteSquaring(const SynthArguments& arguments, const Project& project, Console& console)
{
    const Size drawn = shapeOfDrawing(project);
    const Size size = project.layout.size;
    const Size kept = withWidth(drawn, size.width);
    if (arguments.widthAlone && arguments.dimensions.extent == 0 &&
        50 * std::abs(kept.height - size.height) > size.height)
        console.note({"the drawing is " + toText(drawn) + ", and was stretched to a square; --size " + toText(kept) +
                      " would keep its shape"});
}

Guide loadGuide(const GroundArguments& ground, Console& console)
{
    const Style source = styleOf(ground);
    console.note(source.file, source.survey->notes);
    HeightField piece = *aboutFile(source.file, [&] { return pieceOf(source.survey->terrain, ground.crop); });
    piece.cellSize *= ground.scale.value_or(1);
    for (float& height : piece.heights)
        height *= ground.scale.value_or(1);
    return {source.title, std::make_shared<const HeightField>(std::move(piece)), ground.relief};
}

Stamp loadStamp(const GroundArguments& ground, const Project& project, Console& console)
{
    const Style source = styleOf(ground);
    console.note(source.file, source.survey->notes);
    Stamp stamp =
        aboutFile(source.file, [&] { return stampFrom(source.survey->terrain, ground.crop, source.title, project); });
    const float size = ground.scale.value_or(1) * trueSizeOf(stamp, project);
    if (!stampSizeLimits.hold(size))
        throw fileError(source.file, "would be " + toText(size, 3) +
                                         " times as wide as the map, and a stamp must be from " +
                                         toText(stampSizeLimits.least) + " to " + toText(stampSizeLimits.most) +
                                         "; give --crop or --scale");
    stamp.size = size;
    stamp.place = ground.at ? toPlace(*ground.at, dimensionsOf(project).resolution) : stamp.place;
    stamp.turn = ground.turn;
    stamp.relief = ground.relief;
    return stamp;
}

/// `finished` is the size of the terrain that is written, whose cells the lakes are given in.
void loadDrainage(Project& project, const SynthArguments& arguments, Size finished, Console& console)
{
    project.drainage.wetness = arguments.wetness;
    for (const PinArguments& lake : arguments.lakes)
        project.drainage.lakes.push_back({toPlace(lake.cell, finished), lake.height});
    validate(project.drainage);
    if (arguments.rivers.empty())
        return;
    RiversRead read = readRivers(arguments.rivers, groundSizeOf(project));
    console.note(arguments.rivers, read.notes);
    std::ranges::move(read.rivers, std::back_inserter(project.drainage.rivers));
    aboutFile(arguments.rivers, [&] { validate(project.drainage); });
}

Project assemble(const SynthArguments& arguments, Console& console, const Progress& progress)
{
    Project project;
    if (!arguments.base.empty()) {
        const auto base = std::make_shared<const Elevation>(load({arguments.base, arguments.reading}, console));
        project = projectOn(base, arguments.base);
    }
    project.styles = loadStyles(arguments, console, progress.part(0, 0.5F));
    loadPictures(project, arguments, console, progress.part(0.5F, 1));
    for (const GroundArguments& ground : arguments.grounds)
        if (ground.role == GroundRole::Guide)
            project.guide = loadGuide(ground, console);
    project.layout = arguments.layout;
    project.layout.shorePlay =
        arguments.shorePlay.value_or(arguments.map.file.empty() ? project.layout.shorePlay : shorePlayOfMaps);
    project.layout.size = project.terrain ? project.terrain->heights.size() : terrainSize(arguments, project);
    if (project.guide.ground && !project.terrain && !arguments.size)
        project.layout.size = magnified(project.layout.size, 1, project.layout.magnification());
    noteSquaring(arguments, project, console);
    const Size finished = project.layout.size;
    const bool sized = arguments.dimensions.extent > 0;
    setDimensions(project, {arguments.dimensions.extent, arguments.dimensions.summit, sized ? finished : Size()});
    project.detail.options.erosion = arguments.erosion.value_or(sized && !project.imported ? usualErosion : 0);
    if (arguments.ridgeHeight > 0)
        project.ridgeHeights =
            std::make_shared<const RidgeHeights>(project.layout.size, ridgeHeightPaint(arguments.ridgeHeight));
    for (const GroundArguments& ground : arguments.grounds)
        if (ground.role == GroundRole::Stamp)
            project.stamps.push_back(loadStamp(ground, project, console));
    for (const PinArguments& pin : arguments.pins)
        project.pins.push_back({toPlace(pin.cell, finished), pin.height});
    loadDrainage(project, arguments, finished, console);
    project.pending.everything = true;
    return project;
}

InputFiles inputsOf(const SynthArguments& arguments)
{
    InputFiles inputs;
    inputs.add(arguments.base, FileRole::Heightmap);
    for (const auto& file : {arguments.sketch, arguments.sketchFrom, arguments.map.file, arguments.regions,
                             arguments.water, arguments.rivers})
        inputs.add(file);
    for (const GroundArguments& ground : arguments.grounds) {
        inputs.add(findStyle(ground.name).file);
        inputs.add(ground.photograph);
    }
    return inputs;
}

void protectInputs(const SynthArguments& arguments, const Project& project)
{
    InputFiles inputs = inputsOf(arguments);
    inputs.add(arguments.map.reading);
    ExportOutline outline = exportOutlineOf(project);
    if (!arguments.window.empty())
        outline = {arguments.window.size(), outline.cellSize, false, outline.hasColour};
    const Output& output = arguments.output;
    const std::vector<std::filesystem::path> files = filesOfExport(outline, output.file, output.options);
    inputs.checkExport(files, output.file);
    if (arguments.project.empty())
        return;
    inputs.check(arguments.project);
    if (std::ranges::any_of(files, [&](const auto& file) { return isSameFile(file, arguments.project); }))
        throw fileError(arguments.project, "is also a file of the export; choose another name for the project");
}

} // namespace

void synth(const SynthArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    Output output = arguments.output;
    checkExport(output.file, output.options);
    if (!arguments.project.empty())
        checkWritable(arguments.project);
    if (!arguments.map.reading.empty()) {
        checkPictureDestination(arguments.map.reading);
        inputsOf(arguments).check(arguments.map.reading);
    }

    Project project = assemble(arguments, console, progress.part(0, 0.1F));
    applySurface(output, project);
    protectInputs(arguments, project);
    output.options.spared = inputsOf(arguments).files();
    if (!arguments.window.empty()) {
        const Landscape part = Pipeline().runWindow(project, arguments.window, progress.part(0.1F, 0.95F));
        report(exportTerrain(part.terrain, {.colour = part.colours, .surface = surfaceDesignOf(project)}, output.file,
                             output.options, progress.part(0.95F, 1)),
               output, console);
        return;
    }
    Pipeline pipeline;
    project = pipeline.complete(std::move(project), progress.part(0.1F, 0.92F)).project;
    for (const StageNote& note : pipeline.notes())
        if (note.stage == "drainage")
            console.note({note.text});
    for (std::size_t index = 0; index < project.pins.size(); ++index)
        if (!meets(*project.terrain, project.pins[index]))
            throw Error("pin " + std::to_string(index + 1) +
                        " cannot be met: it is too close to water or to another pin for the difference in their "
                        "heights, or gives water a second level");
    if (!arguments.project.empty())
        writeProject(project, arguments.project, progress.part(0.92F, 0.95F));
    report(exportProject(project, output.file, output.options, progress.part(0.95F, 1)), output, console);
}

} // namespace ridgeline::cli
