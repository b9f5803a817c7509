#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/paths.h"
#include "core/io/views_file.h"
#include "core/project/style_library.h"

namespace ridgeline::cli {

void silhouette(const SilhouetteArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    checkExport(arguments.output.file, arguments.output.options);
    const std::vector<View> views = readViews(arguments.views);
    const Elevation base = load(arguments.terrain, console, progress.part(0, 0.15F));

    SkylineOptions options = arguments.options;
    options.example = &base.terrain;
    Style style;
    if (!arguments.style.empty() || !hasHillsides(base.terrain)) {
        style = withSurvey(arguments.style.empty() ? builtInStyles().at(0) : findStyle(arguments.style),
                           progress.part(0.15F, 0.2F));
        console.note(style.file, style.survey->notes);
        options.example = &style.survey->terrain;
    }
    const Skylines result = drawSkylines(base.terrain, views, options, progress.part(0.2F, 0.95F));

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
    write(result.terrain, base, arguments.output, console, progress.part(0.95F, 1));
}

} // namespace ridgeline::cli
