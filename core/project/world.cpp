#include "core/project/world.h"

#include "core/project/stages/stage.h"

namespace ridgeline {

World worldOf(const Project& project, Size cells, const Progress& progress)
{
    World world;
    const auto count = static_cast<float>(allStages().size());
    for (float done = 0; const Stage* stage : allStages()) {
        stage->addToWorld(project, cells, world, progress.part(done / count, (done + 1) / count));
        ++done;
    }
    return world;
}

} // namespace ridgeline
