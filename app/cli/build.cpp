#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/paths.h"
#include "core/io/write_heightmap.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"

namespace ridgeline::cli {

void build(const BuildArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    checkHeightmapDestination(arguments.output);
    Project project = readProject(arguments.project, progress.part(0, 0.1F));
    project.pending.everything |= arguments.regenerate;
    const Completed completed = Pipeline().complete(std::move(project), progress.part(0.1F, 0.95F));
    console.note(arguments.project, notesOf(completed.views));
    console.note(arguments.project, completed.detailNotes);
    const WrittenHeightmap written =
        writeHeightmap(*completed.project.result(), arguments.output, progress.part(0.95F, 1));
    console.print(toUtf8(arguments.output) + ": " + describe(written));
}

} // namespace ridgeline::cli
