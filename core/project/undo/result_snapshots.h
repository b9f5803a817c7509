#pragma once

#include "core/project/project.h"
#include "core/project/undo/snapshot.h"

namespace ridgeline {

/// The results of all of a project's stages that undo keeps. A copy costs next to nothing.
class ResultSnapshots {
public:
    /// The snapshots of a project that has no results.
    ResultSnapshots();

    /// The snapshots of `after`, given that these are the snapshots of `before`. It reads every cell that may differ.
    [[nodiscard]] ResultSnapshots following(const Project& before, const Project& after) const;

    /// The project with these results in place of its own, whose snapshots are `current`. It copies every cell of those
    /// that differ.
    [[nodiscard]] Project restoredInto(Project project, const ResultSnapshots& current) const;

    /// The memory that these take and the snapshots that they followed do not.
    [[nodiscard]] std::size_t bytesAddedSince(const ResultSnapshots& previous) const;

    /// True of copies only: the cells are not compared.
    friend bool operator==(const ResultSnapshots&, const ResultSnapshots&) = default;

private:
    std::vector<AnySnapshot> snapshots_; ///< in the order of `allResults`; null for a result that is absent or not kept
};

} // namespace ridgeline
