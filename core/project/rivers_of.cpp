#include "core/project/rivers_of.h"

#include "core/project/water_on.h"
#include "core/rivers/rivers.h"

namespace ridgeline {

std::shared_ptr<const RiverNetwork> riversOf(const Project& project, const Progress& progress)
{
    if (project.rivers)
        return project.rivers;
    const HeightField& terrain = *project.beforeEarthworks();
    return std::make_shared<const RiverNetwork>(
        findRivers(terrain, paintedOrGuessedWaterOn(terrain, project), project.drainage.wetness, progress));
}

} // namespace ridgeline
