#include "core/project/library/sample.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"

namespace ridgeline::cli {

void sample(const SampleArguments& arguments, Console& console)
{
    if (extensionOf(arguments.output) != ".ridge")
        throw fileError(arguments.output, "a project's name must end in .ridge");
    checkWritable(arguments.output);
    const Project project =
        Pipeline()
            .complete(arguments.dressed ? dressedSampleProject() : sampleProject(), console.progress().part(0, 0.9F))
            .project;
    writeProject(project, arguments.output, console.progress().part(0.9F, 1));
    console.print(toUtf8(arguments.output) + ": the sample project");
}

} // namespace ridgeline::cli
