#include "core/project/export.h"

#include "core/analysis/level_sheets.h"
#include "core/io/sea_floor.h"
#include "core/project/dimensions.h"
#include "core/project/sea_bed_of.h"
#include "core/project/stages/stage.h"
#include "core/project/water_on.h"
#include "core/project/world.h"
#include "core/rivers/rivers.h"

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

World withSeaBed(World world, const std::shared_ptr<const detail::SeaBed>& bed)
{
    if (!bed || !world.heights)
        return world;
    world.heights = [bed, size = world.size, surface = std::move(world.heights)](Rect window) {
        Grid<float> heights = surface(window);
        bed->carve(heights, window, size);
        return heights;
    };
    world.sea = bed->lowest();
    return world;
}

/// The outline at the project's resolution, if that is within a few cells of it.
ExportOutline atResolution(ExportOutline outline, const Project& project)
{
    if (const Size resolution = project.dimensions.resolution;
        comesNear(outline.size, resolution) && outline.size != resolution) {
        // The last column of a map that wraps and has an odd side is its first again, and covers no ground of its own.
        const auto covering = [&](int cells) { return outline.wraps ? cells / 2 * 2 : cells; };
        outline.cellSize *= static_cast<double>(covering(outline.size.width)) / covering(resolution.width);
        outline.size = resolution;
    }
    return outline;
}

HeightField resampledTo(const HeightField& terrain, const ExportOutline& outline)
{
    const auto within = [range = rangeOf(terrain.heights)](float height) {
        return std::clamp(height, range.min, range.max);
    };
    return {mapCells(within, outline.wraps ? resampleTiling(terrain.heights, outline.size)
                                           : resample(terrain.heights, outline.size)),
            outline.cellSize};
}

} // namespace

Exported exportProject(const Project& project, const std::filesystem::path& file, const ExportOptions& options,
                       const Progress& progress)
{
    ExportExtras extras{.credit = creditsOf(project)};
    for (const Stage* stage : allStages())
        stage->addToExport(project, options, extras);
    const HeightField& result = *project.result();
    const bool hasBed = options.seaBed && mayHaveSeaBed(project);
    const auto bed = hasBed ? seaBedOf(result, waterOn(result, project), project) : nullptr;
    extras.world = [&](Size cells, const Progress& own) { return withSeaBed(worldOf(project, cells, own), bed); };

    if (bed)
        extras.seaLevel = bed->level();
    if (bed && project.imported && !extras.water) // it can no longer be guessed from level ground
        extras.water = waterOn(result, project);
    std::optional<HeightField> finished;
    if (bed)
        bed->carve(finished.emplace(result).heights, result.heights.bounds(), result.heights.size());
    // An export of another size is resampled just once, from the detail's own cells.
    const ExportOutline outline = atResolution({result.heights.size(), result.cellSize, extras.wraps}, project);
    if (outline.size != result.heights.size() && options.size == Size() && options.world == 0)
        finished = resampledTo(finished ? *finished : result, outline);
    return exportTerrain(finished ? *finished : result, extras, file, options, progress);
}

Exported exportEdited(const HeightField& terrain, const Elevation& source, ExportExtras extras,
                      const std::filesystem::path& file, const ExportOptions& options, const Progress& progress)
{
    extras.place = source.place;
    extras.credit = source.credit;
    Grid<float> depths = options.seaBed ? seaDepthsOf(source) : Grid<float>();
    if (depths.empty())
        return exportTerrain(terrain, extras, file, options, progress);
    // The water and the rivers are found while the sea is still level.
    if (!extras.water)
        extras.water = guessSeaAndLakes(terrain.heights);
    if (!extras.rivers && wantsRivers(options, !extras.colour.empty()))
        extras.rivers = std::make_shared<const RiverNetwork>(
            findRivers(terrain, *extras.water, DrainageSettings().wetness, progress.quiet()));
    extras.seaLevel = source.seaLevel;
    HeightField withFloor = terrain;
    detail::SeaBed(source.seaLevel.value_or(0), std::move(depths))
        .carve(withFloor.heights, terrain.heights.bounds(), terrain.heights.size());
    return exportTerrain(withFloor, extras, file, options, progress);
}

ExportOutline exportOutlineOf(const Project& project)
{
    ExportOutline outline;
    for (const Stage* stage : allStages())
        stage->outlineExport(project, outline);
    return atResolution(outline, project);
}

} // namespace ridgeline
