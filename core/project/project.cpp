#include "core/project/project.h"

#include "core/project/stages/stage.h"

namespace ridgeline {

bool Pending::inHeights() const
{
    return std::ranges::any_of(allStages(),
                               [&](const Stage* stage) { return stage->info.heights && stage->hasEdits(*this); });
}

bool Pending::any() const
{
    return std::ranges::any_of(allStages(), [&](const Stage* stage) { return stage->hasEdits(*this); });
}

const std::shared_ptr<const HeightField>& Project::result() const
{
    const std::shared_ptr<const HeightField>* last = &terrain;
    for (const Stage* stage : allStages())
        if (stage->makesHeights(*this))
            last = &(this->*stage->info.heights);
    return *last;
}

bool Project::upToDate() const
{
    return std::ranges::none_of(allStages(), [&](const Stage* stage) { return stage->isStale(*this); });
}

} // namespace ridgeline
