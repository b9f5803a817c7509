#include "core/project/water_on.h"

#include "core/analysis/level_sheets.h"
#include "core/grid/masks.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {
namespace {

Mask guessedWaterOn(const HeightField& terrain, const Project& project)
{
    // A pad is as level as a lake, so the guess is made on the ground as it was before.
    const bool isWorked = project.earthworks.active() && &terrain == project.worked.get() && project.beforeEarthworks();
    return guessSeaAndLakes((isWorked ? *project.beforeEarthworks() : terrain).heights);
}

} // namespace

Mask waterOn(const HeightField& terrain, const Project& project)
{
    const Mask painted = project.water ? findWater(terrain.heights, *project.water,
                                                   std::max(terrain.heights.width() / project.layout.size.width, 1))
                                       : Mask();
    return project.imported && project.seaDepths ? unionOf(painted, guessedWaterOn(terrain, project)) : painted;
}

Mask paintedOrGuessedWaterOn(const HeightField& terrain, const Project& project)
{
    const Mask known = waterOn(terrain, project);
    return known.empty() && project.imported ? guessedWaterOn(terrain, project) : known;
}

} // namespace ridgeline
