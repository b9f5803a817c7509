#include "core/project/undo/result_snapshots.h"

#include "core/project/stages/stage.h"

namespace ridgeline {

ResultSnapshots::ResultSnapshots() : snapshots_(allResults().size()) {}

ResultSnapshots ResultSnapshots::following(const Project& before, const Project& after) const
{
    ResultSnapshots next = *this;
    for (std::size_t index = 0; index < snapshots_.size(); ++index) {
        const ResultMember& result = allResults()[index];
        // Results never change in place, so the same pointer means the same cells.
        if (!result.takeSnapshot || result.pointerIn(after) == result.pointerIn(before))
            continue;
        // A snapshot shares the tiles that are equal in a base. The best base is this result's last snapshot or, for a
        // new result, that of the nearest result before it.
        const auto bases = std::span(next.snapshots_).first(index + 1);
        next.snapshots_[index] = result.takeSnapshot(after, std::vector(bases.rbegin(), bases.rend()));
    }
    return next;
}

Project ResultSnapshots::restoredInto(Project project, const ResultSnapshots& current) const
{
    for (std::size_t index = 0; index < snapshots_.size(); ++index)
        if (snapshots_[index] != current.snapshots_[index])
            allResults()[index].restore(snapshots_[index], project);
    return project;
}

std::size_t ResultSnapshots::bytesAddedSince(const ResultSnapshots& previous) const
{
    std::size_t bytes = 0;
    for (std::size_t index = 0; index < snapshots_.size(); ++index)
        if (snapshots_[index] && snapshots_[index] != previous.snapshots_[index])
            bytes += snapshots_[index]->ownBytes();
    return bytes;
}

} // namespace ridgeline
