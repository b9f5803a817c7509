#include "core/project/sea_bed_of.h"

#include "core/grid/parallel.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {

bool mayHaveSeaBed(const Project& project)
{
    return project.dimensions.extent > 0 || (project.imported && project.seaDepths);
}

std::shared_ptr<const detail::SeaBed> seaBedOf(const HeightField& terrain, const Mask& water, const Project& project)
{
    const std::optional<float> level = mayHaveSeaBed(project) ? seaLevelOf(terrain.heights, water) : std::nullopt;
    if (!level)
        return nullptr;
    if (!project.imported || !project.seaDepths)
        return std::make_shared<const detail::SeaBed>(terrain, water, project.layout.wrap);
    const float gain = project.heightMapping ? project.heightMapping->gain : 1;
    return std::make_shared<const detail::SeaBed>(
        *level, mapCells([&](float depth) { return gain * depth; }, project.seaDepths->heights));
}

} // namespace ridgeline
