#include "core/project/stages/colour/stage.h"
#include "core/project/stages/detail/stage.h"
#include "core/project/stages/drainage/stage.h"
#include "core/project/stages/earthworks/stage.h"
#include "core/project/stages/layout/stage.h"
#include "core/project/stages/skylines/stage.h"
#include "core/project/stages/surface/stage.h"

namespace ridgeline {
namespace {

template <class... Stages>
std::span<const Stage* const> tableOf()
{
    static const std::tuple<Stages...> stages;
    static const std::array<const Stage*, sizeof...(Stages)> table{&std::get<Stages>(stages)...};
    return table;
}

} // namespace

std::span<const Stage* const> allStages()
{
    return tableOf<LayoutStage, SkylineStage, DrainageStage, DetailStage, EarthworksStage, ColourStage, SurfaceStage>();
}

} // namespace ridgeline
