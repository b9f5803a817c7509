#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/io/mask_files.h"
#include "core/project/detail_stage.h"
#include "core/project/edits.h"

namespace ridgeline::cli {
namespace {

/// What no single option can tell.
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
    if (arguments.options.levels + arguments.options.replaced == 0 && arguments.patches.empty())
        throw UsageError("--levels: 0 needs --replace or --place, or there is nothing to do");
}

DetailPatch loadPatch(const PatchArguments& given, const Style& style, const DetailArguments& arguments,
                      const Grid<float>& base)
{
    if (!base.covers(given.centre))
        throw fileError(arguments.base.file, "is " + toText(base.size()) + ", so a --place is outside it");
    return {style.title, aboutFile(style.file, [&] { return pieceOf(style.survey->terrain, given.part); }),
            toPlace(given.centre, base.size()), given.levels, given.strength};
}

} // namespace

void detail(const DetailArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    checkTogether(arguments);
    checkExport(arguments.output.file, arguments.output.options);
    const Elevation base = load(arguments.base, console, progress.part(0, 0.05F));
    const Grid<float>& heights = base.terrain.heights;
    aboutFile(arguments.base.file, [&] { validate(arguments.options, heights.size()); });

    std::vector<Style> styles(arguments.styles.size());
    std::ranges::transform(arguments.styles, styles.begin(), findStyle);
    for (const auto& patch : arguments.patches) // whose rectangle counts the cells of the whole file
        if (Style& style = styles[patch.style]; !style.survey)
            style.survey = std::make_shared<const Elevation>(readElevation(style.file, progress.quiet()));
    styles = withSurveys(std::move(styles), progress.part(0.05F, 0.1F));
    std::vector<DetailExample> examples;
    for (const Style& style : styles) {
        console.note(style.file, style.survey->notes);
        examples.emplace_back(detailExampleOf(style)).name = toUtf8(style.file);
    }
    std::vector<DetailPatch> patches(arguments.patches.size());
    std::ranges::transform(arguments.patches, patches.begin(), [&](const PatchArguments& given) {
        return loadPatch(given, styles[given.style], arguments, heights);
    });
    const Regions regions = arguments.regions.empty() || styles.empty()
                                ? Regions()
                                : readRegions(arguments.regions, static_cast<int>(styles.size()));

    const Detailed result = addDetail(base.terrain,
                                      {examples,
                                       &regions,
                                       patches,
                                       {.water = levelSheets(heights), .waterIsGuessed = true},
                                       arguments.seed,
                                       arguments.wrap},
                                      arguments.options, progress.part(0.1F, 0.8F));
    console.note(result.notes);
    write(result.terrain, base, arguments.output, console, progress.part(0.8F, 1), arguments.wrap);
}

} // namespace ridgeline::cli
