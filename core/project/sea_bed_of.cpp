#include "core/project/sea_bed_of.h"

namespace ridgeline {

std::shared_ptr<const detail::SeaBed> seaBedOf(const HeightField& terrain, const Mask& water, const Project& project)
{
    if (project.dimensions.extent == 0)
        return nullptr;
    auto bed = std::make_shared<const detail::SeaBed>(terrain, water, project.layout.wrap);
    return bed->exists() ? bed : nullptr;
}

} // namespace ridgeline
