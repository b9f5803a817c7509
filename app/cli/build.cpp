#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/project/export.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"

namespace ridgeline::cli {

void build(const BuildArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    const Output& output = arguments.output;
    checkExport(output.file, output.options);
    Project project = readProject(arguments.project, progress.part(0, 0.1F));
    project.pending.everything |= arguments.regenerate;
    InputFiles inputs;
    inputs.add(arguments.project);
    protect(inputs, exportOutlineOf(project), output);

    const float completedAt = output.options.world > 0 || project.upToDate() ? 0.15F : 0.9F;
    Pipeline pipeline;
    const Completed completed = pipeline.complete(std::move(project), progress.part(0.1F, completedAt));
    for (const StageNote& note : pipeline.notes())
        console.note(arguments.project, {note.text});
    report(exportProject(completed.project, output.file, output.options, progress.part(completedAt, 1)), output,
           console);
}

} // namespace ridgeline::cli
