#include "core/project/painting/lake_aids.h"

#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/rivers/dam.h"
#include "core/types/place.h"

namespace ridgeline {
namespace {

float toDepth(float metres)
{
    return lakeDepthLimits.clamp(std::round(2 * metres) / 2);
}

} // namespace

float usualLakeDepthOn(const HeightField& terrain, Vec2 place)
{
    // The water comes up to the lowest third of the ground around.
    const Grid<float>& heights = terrain.heights;
    const Vec2 floor = rivers::valleyFloorNear(terrain, place);
    const Rect around =
        cellAround(floor).grown(std::max(heights.size().longer() / 16, 8)).intersected(heights.bounds());
    const Distribution ground(heights.cropped(around));
    return toDepth(
        std::max(ground.quantile(0.33F) - heights.nearest(floor), 0.1F * (ground.quantile(1) - ground.quantile(0))));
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
