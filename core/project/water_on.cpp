#include "core/project/water_on.h"

#include "core/synthesis/controls/water.h"

namespace ridgeline {

Mask waterOn(const HeightField& terrain, const Project& project)
{
    return project.water ? findWater(terrain.heights, *project.water,
                                     std::max(terrain.heights.width() / project.layout.size.width, 1))
                         : Mask();
}

} // namespace ridgeline
