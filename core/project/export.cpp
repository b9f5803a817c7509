#include "core/project/export.h"

#include "core/project/colour_stage.h"
#include "core/project/water_on.h"
#include "core/project/world.h"

namespace ridgeline {
namespace {

/// Each one once, on a line of its own.
std::string creditsOf(const Project& project)
{
    std::set<std::string> credits{project.credit};
    for (const Style& style : project.styles)
        credits.insert(style.credit);
    if (project.colour.active())
        credits.insert(project.colour.photograph->credit);
    std::string lines;
    for (const std::string& credit : credits)
        lines.append(lines.empty() ? "" : "\n").append(credit);
    return lines;
}

} // namespace

Exported exportProject(const Project& project, const std::filesystem::path& file, const ExportOptions& options,
                       const Progress& progress)
{
    const HeightField& terrain = *project.result();
    const ColourSettings& colour = project.colour;
    ExportExtras extras{.wraps = project.layout.wrap, .credit = creditsOf(project)};
    if (project.imported)
        extras.place = project.place;
    const Mask water = project.texture() || options.maps ? waterOn(terrain, project) : Mask();
    if (!water.empty() || !project.imported)
        extras.water = water;
    if (project.regions && project.styles.size() > 1) {
        extras.regions = *project.regions;
        extras.styleCount = static_cast<int>(project.styles.size());
    }
    if (colour.active()) {
        extras.classes = classesOf(project);
        extras.classCount = static_cast<int>(colour.keys.size());
    }
    if (const auto& texture = project.texture())
        extras.colour = withWater(*texture, water, texture->size(), texture->bounds());
    extras.world = [&](Size cells, const Progress& own) { return worldOf(project, cells, own); };
    return exportTerrain(terrain, extras, file, options, progress);
}

} // namespace ridgeline
