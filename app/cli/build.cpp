#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/project/export.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"

namespace ridgeline::cli {

void build(const BuildArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    checkExport(arguments.output.file, arguments.output.options);
    Project project = readProject(arguments.project, progress.part(0, 0.1F));
    project.pending.everything |= arguments.regenerate;
    applySurface(arguments.output, project);
    InputFiles inputs;
    inputs.add(arguments.project);
    const Output output = sparingInputs(inputs, exportOutlineOf(project), arguments.output);

    // The export takes most of the time if it is of a world, or if no stage has to run.
    const float pipelineEnd = output.options.world > 0 || project.upToDate() ? 0.15F : 0.9F;
    Pipeline pipeline;
    const Completed completed = pipeline.complete(std::move(project), progress.part(0.1F, pipelineEnd));
    for (const StageNote& note : pipeline.notes())
        console.note(arguments.project, {note.text});
    const Exported exported =
        exportProject(completed.project, output.file, output.options, progress.part(pipelineEnd, 1));
    report(exported, output, console);
}

} // namespace ridgeline::cli
