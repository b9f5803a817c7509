#include "core/project/export.h"

#include "core/project/stages/stage.h"
#include "core/project/world.h"

namespace ridgeline {
namespace {

/// The credits of all stages, each once and on a line of its own.
std::string creditsOf(const Project& project)
{
    std::set<std::string> credits;
    for (const Stage* stage : allStages())
        for (std::string& credit : stage->credits(project))
            credits.insert(std::move(credit));
    std::string lines;
    for (const std::string& credit : credits)
        lines.append(lines.empty() ? "" : "\n").append(credit);
    return lines;
}

} // namespace

Exported exportProject(const Project& project, const std::filesystem::path& file, const ExportOptions& options,
                       const Progress& progress)
{
    ExportExtras extras{.credit = creditsOf(project)};
    for (const Stage* stage : allStages())
        stage->addToExport(project, options, extras);
    extras.world = [&](Size cells, const Progress& own) { return worldOf(project, cells, own); };
    return exportTerrain(*project.result(), extras, file, options, progress);
}

ExportOutline exportOutlineOf(const Project& project)
{
    ExportOutline outline;
    for (const Stage* stage : allStages())
        stage->outlineExport(project, outline);
    return outline;
}

} // namespace ridgeline
