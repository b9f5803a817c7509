#include "core/project/stages/layout/stage.h"

#include "core/project/edits.h"
#include "core/project/stages/layout/runner.h"
#include "core/project/stages/stale_places.h"
#include "core/project/water_on.h"

namespace ridgeline {
namespace {

void markLayoutStale(const Project& /*project*/, const PaintedCells& cells, Pending& pending)
{
    pending.places = withCells(pending.places, cells);
}

bool hasRegions(const Project& project)
{
    return project.regions && !project.regions->empty() && project.styles.size() > 1;
}

} // namespace

LayoutStage::LayoutStage()
    : Stage(
          {.name = "layout",
           .stale = &Pending::everything,
           .inputs = {paintedLayer(&Project::sketch, markLayoutStale), paintedLayer(&Project::regions, markLayoutStale),
                      paintedLayer(&Project::water, markLayoutStale),
                      paintedLayer(&Project::ridgeHeights, markLayoutStale), paintedLayer(&Project::locks),
                      setting(&Project::styles), setting(&Project::layout), setting(&Project::stamps),
                      setting(&Project::pins), setting(&Project::guide), setting(&Project::reference),
                      setting(&Project::dimensions), setting(&Project::seaDepths)},
           .results = {keptResult(&Project::terrain), keptResult(&Project::colours),
                       keptResult(&Project::heightMapping)},
           .heights = &Project::terrain,
           .cost = 3})
{
}

bool LayoutStage::isActive(const Project& /*project*/) const
{
    return true;
}

std::unique_ptr<StageRunner> LayoutStage::makeRunner() const
{
    return std::make_unique<LayoutRunner>();
}

bool LayoutStage::hasEdits(const Pending& pending) const
{
    return pending.inLayout();
}

void LayoutStage::listBlocks(const Project& project, SharedBlocks& blocks) const
{
    for (const Style& style : project.styles) {
        if (style.survey) {
            blocks.add(style.survey->terrain);
            blocks.add(style.survey->voids);
        }
        blocks.add(style.photograph);
    }
    for (const Stamp& stamp : project.stamps)
        blocks.add(stamp.piece);
    blocks.add(project.guide.ground);
    blocks.add(project.seaDepths);
    blocks.add(project.reference.picture);
    blocks.add(project.pending.places);
}

void LayoutStage::outlineExport(const Project& project, ExportOutline& outline) const
{
    outline.size = project.layout.size;
    outline.cellSize = cellSizeOf(project) > 0 ? cellSizeOf(project) : 1;
    outline.wraps = project.layout.wrap;
    outline.styleCount = hasRegions(project) ? static_cast<int>(project.styles.size()) : 0;
    const bool makesColours =
        project.layout.engine == Engine::Multiscale &&
        std::ranges::any_of(project.styles, [](const Style& style) { return style.photograph != nullptr; });
    outline.hasColour = isStale(project) ? makesColours : project.colours != nullptr;
}

void LayoutStage::addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const
{
    extras.wraps = project.layout.wrap;
    if (project.imported)
        extras.place = project.place;
    // Finding the water takes a while, and only the maps need it. That of an imported terrain is left to be guessed.
    const Mask water = project.texture() || options.maps ? waterOn(*project.result(), project) : Mask();
    if (!water.empty() || !project.imported)
        extras.water = water;
    if (hasRegions(project)) {
        extras.regions = *project.regions;
        extras.styleCount = static_cast<int>(project.styles.size());
    }
}

std::vector<std::string> LayoutStage::credits(const Project& project) const
{
    std::vector<std::string> lines{project.credit};
    std::ranges::transform(project.styles, std::back_inserter(lines), &Style::credit);
    return lines;
}

} // namespace ridgeline
