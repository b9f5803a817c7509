#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/paths.h"
#include "core/io/mask_files.h"
#include "core/io/views_file.h"
#include "core/project/export.h"
#include "core/project/pipeline.h"

namespace ridgeline::cli {

void skylines(const SkylineArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    checkExport(arguments.output.file, arguments.output.options);
    std::vector<View> views = readViews(arguments.views);
    if (views.empty())
        throw fileError(arguments.views, "has no strokes");
    const auto base = std::make_shared<const Elevation>(load(arguments.terrain, console, progress.part(0, 0.15F)));

    Project project = projectOver(base);
    project.layout.seed = arguments.options.seed;
    project.skylines = {.complete = arguments.options.complete, .fixedViews = std::move(views)};
    if (!arguments.water.empty())
        project.water = std::make_shared<const Sketch>(readWater(arguments.water));
    if (!arguments.locks.empty())
        project.locks = std::make_shared<const Sketch>(readLocks(arguments.locks));
    Style style{.survey = base};
    if (!arguments.style.empty() || !hasHillsides(base->terrain)) {
        style = withSurvey(arguments.style.empty() ? builtInStyles().at(0) : findStyle(arguments.style),
                           progress.part(0.15F, 0.2F));
        console.note(style.file, style.survey->notes);
    }
    project.styles = {style};

    InputFiles inputs;
    inputs.add(arguments.terrain.file, FileRole::Heightmap);
    for (const auto& file : {arguments.views, arguments.water, arguments.locks, style.file})
        inputs.add(file);
    const Output output = sparingInputs(inputs, exportOutlineOf(project), arguments.output);
    const Completed result = Pipeline().runStage("skylines", std::move(project), progress.part(0.2F, 0.95F));

    const std::vector<std::string> notes = notesOf(result.views);
    const auto hasCrest = [](const ViewReport& view) {
        return std::ranges::any_of(view.strokes, [](const StrokeReport& stroke) { return stroke.depth >= 0; });
    };
    if (std::ranges::none_of(result.views, hasCrest)) {
        std::string cause = notes.empty() ? "has no strokes" : "has no stroke that can be used";
        for (std::size_t index = 0; index < std::min<std::size_t>(notes.size(), 3); ++index)
            cause.append("; ").append(notes[index]);
        throw fileError(arguments.views, cause);
    }
    console.note(arguments.views, notes);
    write(*result.project.skylined, *base, output, console, progress.part(0.95F, 1));
}

} // namespace ridgeline::cli
