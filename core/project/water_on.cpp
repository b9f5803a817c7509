#include "core/project/water_on.h"

#include "core/analysis/level_sheets.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {

Mask waterOn(const HeightField& terrain, const Project& project)
{
    return project.water ? findWater(terrain.heights, *project.water,
                                     std::max(terrain.heights.width() / project.layout.size.width, 1))
                         : Mask();
}

Mask paintedOrGuessedWaterOn(const HeightField& terrain, const Project& project)
{
    const Mask painted = waterOn(terrain, project);
    // A pad is as level as a lake, so the guess is made on the ground as it was before.
    const bool isWorked = project.earthworks.active() && &terrain == project.worked.get() && project.beforeEarthworks();
    return painted.empty() && project.imported
               ? guessSeaAndLakes((isWorked ? *project.beforeEarthworks() : terrain).heights)
               : painted;
}

} // namespace ridgeline
