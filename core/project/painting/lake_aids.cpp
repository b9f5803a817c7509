#include "core/project/painting/lake_aids.h"

#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/project/locked_ground.h"
#include "core/project/water_on.h"
#include "core/rivers/dam.h"
#include "core/rivers/rivers.h"
#include "core/types/place.h"

namespace ridgeline {
namespace {

float toDepth(float metres)
{
    return lakeDepthLimits.clamp(std::round(2 * metres) / 2);
}

} // namespace

HeightField groundUnderDams(const Project& project, const Progress& progress)
{
    const HeightField& base = *project.beforeDrainage();
    const DrainageOptions options{paintedOrGuessedWaterOn(base, project),
                                  fixedGroundOf(project, base, project.drained.get()), project.layout.seed};
    return drain(base, {0, project.drainage.rivers}, options, progress).terrain;
}

float usualLakeDepthOn(const HeightField& terrain, Vec2 place)
{
    // The water comes up to the lowest third of the ground around.
    const Grid<float>& heights = terrain.heights;
    const Vec2 floor = rivers::valleyFloorNear(terrain, place);
    const Rect around =
        cellAround(floor).grown(std::max(heights.size().longer() / 16, 8)).intersected(heights.bounds());
    const Distribution ground(heights.cropped(around));
    DrawnLake lake{place, toDepth(std::max(ground.quantile(0.33F) - heights.nearest(floor),
                                           0.1F * (ground.quantile(1) - ground.quantile(0))))};
    // In a steep valley it takes more than that to make a lake that shows.
    constexpr std::size_t leastCells = 16;
    for (int attempt = 0; attempt < 4; ++attempt) {
        const std::optional<rivers::DamSite> site = rivers::findDamSite(terrain, {}, lake);
        if (site && (site->cells.size() >= leastCells || site->level - site->floor < 0.9F * lake.depth))
            return toDepth(site->level - site->floor);
        lake.depth = toDepth(1.5F * lake.depth);
    }
    return lake.depth;
}

float depthToReach(const HeightField& terrain, Vec2 dam, Vec2 shore)
{
    const Grid<float>& heights = terrain.heights;
    return toDepth(sampleBilinear(heights, toCells(shore, heights.size())) -
                   heights.nearest(rivers::valleyFloorNear(terrain, dam)));
}

Sketch floodOf(const HeightField& terrain, const DrawnLake& lake)
{
    Sketch flood(terrain.heights.size());
    if (const std::optional<rivers::DamSite> site = rivers::findDamSite(terrain, {}, lake))
        for (const int cell : site->cells)
            flood[cell] = fullStroke;
    return flood;
}

} // namespace ridgeline
