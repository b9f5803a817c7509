#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/io/mask_files.h"
#include "core/project/edits.h"
#include "core/project/export.h"
#include "core/project/pipeline.h"
#include "core/project/rivers_of.h"

namespace ridgeline::cli {
namespace {

/// Refuses options that are each valid but do not go together.
void checkTogether(const DetailArguments& arguments)
{
    const auto count = static_cast<int>(arguments.styles.size());
    if (count == 0 && arguments.options.method != DetailMethod::Smooth)
        throw UsageError("--style is required (see --help)");
    if (count > mostStyles || std::ssize(arguments.patches) > mostDetailPatches)
        throw UsageError("give at most " + toText(mostStyles) + " of --style and " + toText(mostDetailPatches) +
                         " of --place");
    for (int style = 1; style < count && arguments.regions.empty(); ++style)
        if (std::ranges::count(arguments.patches, style, &PatchArguments::style) == 0)
            throw UsageError("--style: each after the first needs --regions or a --place, to say where it serves");
    if (arguments.options.levels + arguments.options.replaced == 0 && arguments.patches.empty() &&
        arguments.options.erosion == 0)
        throw UsageError("--levels: 0 needs --replace or --place, or --erosion, or there is nothing to do");
    if (!arguments.mask.empty() && arguments.options.erosion == 0)
        throw UsageError("--mask needs --erosion");
}

DetailPatch loadPatch(const PatchArguments& given, const Style& style, const DetailArguments& arguments,
                      const Grid<float>& base)
{
    if (!base.covers(given.centre))
        throw fileError(arguments.base.file, "is " + toText(base.size()) + ", so a --place is outside it");
    return {style.title, aboutFile(style.file, [&] { return pieceOf(style.survey->terrain, given.part); }),
            toPlace(given.centre, base.size()), given.levels, given.strength};
}

std::vector<Style> loadExamples(const DetailArguments& arguments, Console& console, const Progress& progress)
{
    std::vector<Style> styles(arguments.styles.size());
    std::ranges::transform(arguments.styles, styles.begin(), findStyle);
    // A patch's rectangle counts the cells of the whole file, so its style is read whole, however large.
    for (const PatchArguments& patch : arguments.patches)
        if (Style& style = styles[patch.style]; !style.survey)
            style.survey = std::make_shared<const Elevation>(readElevation(style.file, progress.quiet()));
    styles = withSurveys(std::move(styles), progress);
    for (Style& style : styles) {
        console.note(style.file, style.survey->notes);
        style.title = toUtf8(style.file); // which is how notes and errors name it
    }
    return styles;
}

void runDetailStage(const DetailArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    checkExport(arguments.output.file, arguments.output.options);
    const auto base = std::make_shared<const Elevation>(load(arguments.base, console, progress.part(0, 0.05F)));
    const Grid<float>& heights = base->terrain.heights;
    aboutFile(arguments.base.file, [&] { validate(arguments.options, heights.size()); });

    Project project = projectOver(base);
    project.layout.seed = arguments.seed;
    project.drainage.wetness = arguments.wetness;
    project.layout.wrap = arguments.wrap;
    project.styles = loadExamples(arguments, console, progress.part(0.05F, 0.1F));
    project.detail.options = arguments.options;
    for (const PatchArguments& given : arguments.patches)
        project.detail.patches.push_back(loadPatch(given, project.styles[given.style], arguments, heights));
    if (const auto count = static_cast<int>(project.styles.size()); !arguments.regions.empty() && count > 0)
        project.regions = std::make_shared<const Regions>(readRegions(arguments.regions, count));

    if (!arguments.mask.empty())
        project.erosionPaint = std::make_shared<const Sketch>(readErosionMask(arguments.mask));

    InputFiles inputs;
    inputs.add(arguments.mask);
    inputs.add(arguments.base.file, FileRole::Heightmap);
    inputs.add(arguments.regions);
    for (const Style& style : project.styles)
        inputs.add(style.file);
    ExportOutline outline = exportOutlineOf(project);
    outline.styleCount = 0; // this command writes no maps of its regions
    const Output output = sparingInputs(inputs, outline, arguments.output);

    if (project.detail.active()) {
        Completed result = Pipeline().complete(std::move(project), progress.part(0.1F, 0.8F));
        console.note(result.detailNotes);
        project = std::move(result.project);
    }
    write(*project.result(), *base, output, console, progress.part(0.8F, 1),
          {.wraps = arguments.wrap,
           .erosion = project.erosionMaps,
           .rivers = wantsRivers(output.options, false) ? riversOf(project, progress.quiet()) : project.rivers,
           .surface = {.seed = arguments.seed}});
}

} // namespace

void detail(const DetailArguments& arguments, Console& console)
{
    checkTogether(arguments);
    runDetailStage(arguments, console);
}

void erode(const DetailArguments& arguments, Console& console)
{
    runDetailStage(arguments, console);
}

} // namespace ridgeline::cli
