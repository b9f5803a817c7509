#include "core/project/project_writer.h"

#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/project/file/manifest.h"
#include "core/project/stages/stage.h"

namespace ridgeline {

void ProjectWriter::write(const Project& project, const std::filesystem::path& file, const Progress& progress)
{
    Project whole = project;
    whole.styles = withSurveys(project.styles, progress.part(0, 0.2F));
    project_format::Writer writer;
    aboutFile(file, [&] {
        for (const Stage* stage : allStages())
            stage->write(whole, writer);
    });
    progress.report(0.4F);
    const std::string text = writer.manifest.dump(2, ' ', false, project_format::Json::error_handler_t::replace);
    if (text.size() > project_format::manifestBytes)
        throw fileError(file, phrase("cannot be written: its skyline strokes have too many points"));
    std::vector<ArchiveEntry>& entries = writer.rasters.entries;
    entries.insert(entries.begin(), {project_format::manifestName, {text.begin(), text.end()}});
    const std::vector<std::uint8_t> bytes = encodeArchive(entries, deflater_, progress.part(0.4F, 0.9F));
    progress.report(0.9F);
    replaceFile(file, bytes);
}

} // namespace ridgeline
