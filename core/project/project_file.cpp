#include "core/project/project_file.h"

#include "core/analysis/exemplar.h"
#include "core/io/files/paths.h"
#include "core/io/sea_floor.h"
#include "core/project/file/manifest.h"
#include "core/project/project_writer.h"
#include "core/project/stages/stage.h"

namespace ridgeline {

namespace {

using project_format::Json;
using project_format::manifestName;

Project readStages(const Archive& archive, const Progress& progress)
{
    const project_format::Reader reader(archive, progress);
    Project project;
    for (float done = 0; const Stage* stage : allStages()) {
        if (stage->info.firstFormat == 1 || reader.manifest.contains(stage->info.name))
            stage->read(reader, project);
        progress.report(++done / static_cast<float>(allStages().size()));
    }
    return project;
}

} // namespace

void writeProject(const Project& project, const std::filesystem::path& file, const Progress& progress)
{
    ProjectWriter().write(project, file, progress);
}

Project readProject(const std::filesystem::path& file, const Progress& progress)
{
    try {
        return aboutFile(file, [&] { return readStages(Archive(file), progress); });
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what(); // after a code in brackets
        throw fileError(file, phrase("is damaged: in %1,%2", manifestName, cause.substr(cause.find(']') + 1)));
    }
}

Project projectOver(const std::shared_ptr<const Elevation>& base)
{
    Project project{.layout = {base->terrain.heights.size()}, .terrain = {base, &base->terrain}, .imported = true};
    if (Grid<float> depths = seaDepthsOf(*base); !depths.empty()) {
        project.terrain = std::make_shared<const HeightField>(levelSea(*base));
        project.seaDepths = std::make_shared<const HeightField>(HeightField{std::move(depths), base->terrain.cellSize});
    }
    return project;
}

Project projectOn(const std::shared_ptr<const Elevation>& base, const std::filesystem::path& file)
{
    Project project = projectOver(base);
    project.place = base->place;
    project.credit = base->credit;
    aboutFile(file, [&] { validate(project.layout); });
    return project;
}

Project projectFromHeightmap(const Style& ground, const Style& fallback, const Progress& progress)
{
    Style own = ground;
    if (!own.survey) // all of it, however large
        own.survey = std::make_shared<const Elevation>(readElevation(own.file, progress.part(0, 0.5F)));
    own = withSurvey(std::move(own));
    Project project = projectOn(own.survey, own.file);
    try {
        (void)analyseExemplar(*project.terrain, own.survey->voids, progress.part(0.5F, 1));
        project.styles = {own};
    } catch (const Error&) {
        project.styles = {fallback}; // flat ground is a fine start, but no style
    }
    return project;
}

} // namespace ridgeline
