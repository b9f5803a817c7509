#include "core/project/undo/result_snapshots.h"

#include "core/project/stages/stage.h"

namespace ridgeline {

ResultSnapshots::ResultSnapshots() : snapshots_(allResults().size()) {}

ResultSnapshots ResultSnapshots::following(const Project& before, const Project& after) const
{
    ResultSnapshots next = *this;
    for (std::size_t index = 0; index < snapshots_.size(); ++index) {
        const ResultMember& result = allResults()[index];
        if (!result.snapshot || result.valueIn(after) == result.valueIn(before))
            continue;
        // A result is most like its own last state or, if it is new, like what the stages before it have just made.
        const auto upToThis = std::span(next.snapshots_).first(index + 1);
        next.snapshots_[index] = result.snapshot(after, std::vector(upToThis.rbegin(), upToThis.rend()));
    }
    return next;
}

Project ResultSnapshots::restoredInto(Project project, const ResultSnapshots& own) const
{
    for (std::size_t index = 0; index < snapshots_.size(); ++index)
        if (snapshots_[index] != own.snapshots_[index])
            allResults()[index].restore(snapshots_[index], project);
    return project;
}

std::size_t ResultSnapshots::bytesBeyond(const ResultSnapshots& followed) const
{
    std::size_t bytes = 0;
    for (std::size_t index = 0; index < snapshots_.size(); ++index)
        if (snapshots_[index] && snapshots_[index] != followed.snapshots_[index])
            bytes += snapshots_[index]->ownBytes();
    return bytes;
}

} // namespace ridgeline
